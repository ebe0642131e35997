import { channel } from 'node:diagnostics_channel';

export const ACTIVITY_CHANNEL = 'upgrade-syntax:activity';

const activity = channel(ACTIVITY_CHANNEL);

/** Tells a listener, such as the benchmark, what starts now. Without one it costs nothing. */
export function announce(name: string): void {
  activity.publish(name);
}
