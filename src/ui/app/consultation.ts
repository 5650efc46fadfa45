import type { Question } from '../../solver/analysis.js';
import type { Coach } from '../../solver/coach.js';
import type { Solution } from '../../solver/types.js';

/** Keeps the coach working on the top screen's question, and on no other. */
export class Consultation {
  readonly #coach: Coach;
  readonly #onAnswer: (question: Question, lines: Solution[] | undefined) => void;
  #open: { readonly question: Question; readonly withdraw: () => void } | undefined;

  constructor(coach: Coach, onAnswer: (question: Question, lines: Solution[] | undefined) => void) {
    this.#coach = coach;
    this.#onAnswer = onAnswer;
  }

  follow(question: Question | undefined): void {
    if (question === this.#open?.question) return;
    this.#open?.withdraw();
    this.#open = question && {
      question,
      withdraw: this.#coach.ask(question, (lines) => this.#onAnswer(question, lines)),
    };
  }
}
