import type * as v from 'valibot';

/** One call of the API: the schema that the main side checks its request against, and the type of its result. */
export interface Call<Request, Result> {
  request: v.GenericSchema<unknown, Request>;
  /** Carries the type; never set. */
  result?: Result;
}

/** `call(schema).returns<Result>()` */
export function call<Request>(request: v.GenericSchema<unknown, Request>): {
  returns<Result>(): Call<Request, Result>;
} {
  return { returns: () => ({ request }) };
}

export type RequestOf<C> = C extends Call<infer Request, unknown> ? Request : never;
export type ResultOf<C> = C extends Call<unknown, infer Result> ? Result : never;

/** The functions that implement a group of calls. */
export type Handlers<Calls, Context> = {
  [Name in keyof Calls]: (
    request: RequestOf<Calls[Name]>,
    context: Context,
  ) => ResultOf<Calls[Name]> | Promise<ResultOf<Calls[Name]>>;
};

/** What crosses from the service to the window. `input` is the user's to mend; `fault` is ours. */
export type Reply<Result = unknown> =
  { ok: true; result: Result } | { ok: false; kind: 'input' | 'cancelled' | 'fault'; message: string };
