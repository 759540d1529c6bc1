/** An option that does not exist, or a value that it cannot have. */
export class OptionError extends Error {
  override readonly name = "OptionError";

  constructor(
    readonly option: string,
    message: string,
  ) {
    super(message);
  }
}
