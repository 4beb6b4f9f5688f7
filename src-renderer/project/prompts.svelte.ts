import type { PathRequest } from '../../shared/api/desktop';
import { desktop } from '../state/api';

export interface Question<Choice extends string = string> {
  title: string;
  text: string;
  /** The buttons beside Cancel, by their label. The last is the usual one. */
  choices: readonly Choice[];
}

type Prompt = ({ question: Question } | { path: PathRequest }) & { answer(value: string | null): void };

/** Questions to the user as promises. Null is Cancel. */
export class Prompts {
  open = $state.raw<Prompt>();

  ask<const Choice extends string>(question: Question<Choice>): Promise<Choice | null> {
    return this.#show({ question }) as Promise<Choice | null>;
  }

  choosePath(path: PathRequest): Promise<string | null> {
    return desktop ? desktop.choosePath(path) : this.#show({ path });
  }

  #show(prompt: { question: Question } | { path: PathRequest }): Promise<string | null> {
    return new Promise((resolve) => {
      const answer = (value: string | null): void => {
        this.open = undefined;
        resolve(value);
      };
      this.open = { ...prompt, answer };
    });
  }
}
