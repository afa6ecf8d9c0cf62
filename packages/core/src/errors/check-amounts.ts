/** Refuses a timeout or limit such as `NaN`, `-1` or `"5s"`, which would silently turn it off. */
export function checkAmounts(amounts: Readonly<Record<string, number | undefined>> = {}): void {
  for (const name in amounts) {
    const { [name]: value = 0 } = amounts;
    if (!(value >= 0)) throw new TypeError(`${name} must be a number of 0 or more, not ${value}.`);
  }
}
