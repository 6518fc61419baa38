import type { Intent } from './fly-camera.js';

// The standard gamepad layout.
const BACK = 8;
const LEFT_STICK_PRESS = 10;
const RIGHT_STICK_PRESS = 11;
const DEAD_ZONE = 0.15;

/** Pictures' heights a second, with a key or a stick. */
const TURN_SPEED = 0.9;

const KEYS = /^(Key[WASDRF]|Arrow\w+)$/;

/**
 * Keyboard, gamepad, mouse and touch, as in the XNA sample. Esc or Back leaves them. Esc, Enter, a click or any other
 * button takes them again.
 */
export class Controls {
  #active = true;
  #reset = false;
  /** Whether the focus was last moved by Tab, and not by a pointer. */
  #isTabbing = false;
  readonly #held = new Set<string>();
  readonly #pointers = new Set<number>();
  /** Dragging since the last frame, in pictures' heights: one pointer turns, two move. */
  readonly #drag = { turnRight: 0, turnUp: 0, right: 0, forward: 0 };
  readonly #onNextMethod: () => void;
  readonly #onActive: (active: boolean) => void;

  constructor(canvas: HTMLCanvasElement, onNextMethod: () => void, onActive: (active: boolean) => void) {
    this.#onNextMethod = onNextMethod;
    this.#onActive = onActive;
    // A row of the panel keeps its keys from bubbling, so they are taken on their way down.
    addEventListener('keydown', (event) => this.#press(event), { capture: true });
    addEventListener('keyup', (event) => this.#held.delete(event.code), { capture: true });
    addEventListener('pointerdown', () => {
      this.#isTabbing = false;
      this.#setActive(true);
    });
    addEventListener('blur', () => this.#held.clear());
    const last = new Map<number, PointerEvent>();
    canvas.addEventListener('pointerdown', (event) => {
      this.#pointers.add(event.pointerId);
      last.set(event.pointerId, event);
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener('pointermove', (event) => {
      const before = last.get(event.pointerId);
      if (!before || !this.#pointers.has(event.pointerId)) return;
      last.set(event.pointerId, event);
      const moves = this.#pointers.size > 1;
      this.#drag[moves ? 'right' : 'turnRight'] -= (event.clientX - before.clientX) / canvas.clientHeight;
      this.#drag[moves ? 'forward' : 'turnUp'] += (event.clientY - before.clientY) / canvas.clientHeight;
    });
    canvas.addEventListener('lostpointercapture', (event) => {
      this.#pointers.delete(event.pointerId);
      last.delete(event.pointerId);
    });
    canvas.addEventListener(
      'wheel',
      (event) => {
        if (this.#active) this.#drag.forward -= Math.sign(event.deltaY) * 0.15;
      },
      { passive: true },
    );
  }

  #press(event: KeyboardEvent): void {
    const { code, key, repeat } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector(':popover-open')) return;
    const setting = document.querySelector<HTMLElement>('.lil-controller :focus');
    if (key === 'Tab') this.#isTabbing = true;
    if (key === 'Enter' && document.activeElement === document.body) this.#setActive(true);
    if (key === 'Escape' && !repeat) {
      // From a setting it leads back to the scene.
      this.#setActive(!!setting || !this.#active);
      setting?.blur();
    }
    if (!this.#active || !KEYS.test(code)) return;
    // Arrows move a number's caret, and go through a list for one who has no pointer. No setting needs a letter.
    const needsArrows = setting?.matches('select') ? this.#isTabbing : setting?.matches(':not([type=checkbox])');
    if (needsArrows && code.startsWith('Arrow')) return;
    event.preventDefault();
    setting?.blur();
    this.#held.add(code);
    if (code === 'KeyR') this.#reset = true;
    if (code === 'KeyF' && !repeat) this.#onNextMethod();
  }

  #setActive(active: boolean): void {
    if (active === this.#active) return;
    this.#active = active;
    this.#held.clear();
    this.#onActive(active);
  }

  /** What was asked for over the last `seconds`. */
  read(seconds: number): Intent {
    const pad = navigator.getGamepads?.().find((candidate) => candidate?.connected);
    const pressed = (button: number): boolean => !!pad?.buttons[button]?.pressed;
    if (pad?.buttons.some((button) => button.pressed)) this.#setActive(!pressed(BACK));
    const stick = (index: number): number => {
      const value = (this.#active && pad?.axes[index]) || 0;
      return Math.abs(value) > DEAD_ZONE ? value : 0;
    };
    const keys = (plus: string, minus: string): number => +this.#held.has(plus) - +this.#held.has(minus);
    const drag = this.#drag;
    const dragSpeed = 2 / Math.max(seconds, 1e-3);
    const intent = {
      right: keys('KeyD', 'KeyA') + stick(0) + drag.right * dragSpeed,
      forward: keys('KeyW', 'KeyS') - stick(1) + drag.forward * dragSpeed,
      turnRight: (keys('ArrowRight', 'ArrowLeft') + stick(2)) * TURN_SPEED * seconds + drag.turnRight,
      turnUp: (keys('ArrowUp', 'ArrowDown') - stick(3)) * TURN_SPEED * seconds + drag.turnUp,
      reset: this.#reset || pressed(LEFT_STICK_PRESS) || pressed(RIGHT_STICK_PRESS),
    };
    drag.right = drag.forward = drag.turnRight = drag.turnUp = 0;
    this.#reset = false;
    return intent;
  }
}
