// What each standalone file holds of the core. It is all of it, because a second copy would not know this one's flares.
export * from 'ecs-flare';
export * as definitions from 'ecs-flare/definitions';
export * from 'ecs-flare/lamps';
export * from 'ecs-flare/presets';
