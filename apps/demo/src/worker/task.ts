/** What the page and its workers say to each other. */
import type { Progress } from '@poly/factor';

/** The whole state of what a task has to show so far, or how far its current call has come. */
export type Update<View> = { readonly view: View } | { readonly progress: Progress };

export type Report<View> = (update: Update<View>) => void;

export interface Place {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly excerpt: string;
}

/** An error as plain data, since its class and fields do not survive the way out of a worker. */
export interface Failure {
  readonly message: string;
  readonly place?: Place;
}

export type Message<View> = Update<View> | { readonly ended: true; readonly failure?: Failure };

export type Task<Request, View> = (
  request: Request,
  listen: (message: Message<View>) => void,
) => Promise<void>;
