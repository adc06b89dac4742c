import { tasks } from "./tasks.ts";

export type Message = { event: unknown } | { value: unknown } | { error: string };

const post = (message: Message): void => postMessage(message);

addEventListener("message", async ({ data: { name, input } }) => {
  try {
    post({ value: await tasks[name as keyof typeof tasks](input, (event: unknown) => post({ event })) });
  } catch (error) {
    post({ error: error instanceof Error ? error.message : String(error) });
  }
});
