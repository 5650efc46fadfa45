import { plainText } from '../text/plain-text.js';

export const LARGEST_SIDE = 1000;

/** What a value must be: in words for the message, and as a test. */
export interface Rule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export const ofType = (type: 'string' | 'boolean'): Rule => ({
  expected: `a ${type}`,
  accepts: (value) => typeof value === type,
});

export const oneOf = (choices: readonly string[]): Rule => ({
  expected: `one of ${choices.join(', ')}`,
  accepts: (value) => choices.some((choice) => choice === value),
});

export const wholeNumber = (least: number, most: number): Rule => ({
  expected: `a whole number from ${least} to ${most}`,
  accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
});

export const SIDE = wholeNumber(1, LARGEST_SIDE);

export const DATE: Rule = {
  expected: 'a date such as 2030-01-31',
  // Date turns 30 February into a day in March, and only reading it back shows that.
  accepts: (value) =>
    typeof value === 'string' &&
    /^\d{4}-\d\d-\d\d$/.test(value) &&
    new Date(`${value}T00:00Z`).toJSON()?.slice(0, 10) === value,
};

function show(value: unknown): string {
  if (typeof value === 'string') return `"${plainText(value, 40)}"`;
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function check(name: string, value: unknown, rule: Rule): void {
  if (!rule.accepts(value)) throw new RangeError(`${name} must be ${rule.expected}, not ${show(value)}`);
}
