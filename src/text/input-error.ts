/** Something wrong with what the user handed in. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
