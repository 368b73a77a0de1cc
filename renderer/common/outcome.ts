import { messageOf } from '../../projects/display/format.ts';

/** What `make` gives, or why it refuses, for a preview that must not raise an error. */
export function outcomeOf<Value>(make: () => Value): { value?: Value; refusal?: string } {
  try {
    return { value: make() };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}
