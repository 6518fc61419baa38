export type { RecordedPass, RecordedSprite, RecordingDevice, RecordingDeviceOptions } from './recording-device.js';
export { createRecordingDevice } from './recording-device.js';
