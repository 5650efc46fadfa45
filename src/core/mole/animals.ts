export const ANIMALS = ['mole', 'bandit', 'lucky', 'friend', 'rabbit'] as const;

export type Animal = (typeof ANIMALS)[number];

const EFFECTS: Record<Animal, (score: number) => number> = {
  mole: (score) => score + 100,
  bandit: (score) => score + 500,
  // In whole numbers, since 1.2 has no exact binary form.
  lucky: (score) => (score === 0 ? 200 : Math.floor((score * 6) / 5)),
  friend: (score) => Math.max(0, score - 100),
  rabbit: (score) => Math.floor(score / 2),
};

export const scoreAfterHit = (animal: Animal, score: number): number => EFFECTS[animal](score);

export const isHarmful = (animal: Animal): boolean => animal === 'friend' || animal === 'rabbit';
