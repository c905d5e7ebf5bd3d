/**
 * Work that may have to wait. Each `yield` hands the processor back to the kernel, which resumes the task when
 * something that it registered for has happened. Callers only ever write `yield*`.
 */
export type Waiting<T = void> = Generator<void, T, void>;
