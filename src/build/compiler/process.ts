import { spawn } from 'node:child_process';

export interface Outcome {
  readonly succeeded: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Invocation {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly timeoutMs?: number;
}

/** Runs a program, without a shell. A program that cannot start is a failed outcome, like any other. */
export function run(command: string, args: readonly string[], invocation: Invocation = {}): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = spawn(command, args, {
      cwd: invocation.cwd,
      env: { ...process.env, ...invocation.env },
      timeout: invocation.timeoutMs,
      killSignal: 'SIGKILL',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let [stdout, stderr] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => (stdout += chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk: string) => (stderr += chunk));
    child.on('error', (error) => resolve({ succeeded: false, stdout, stderr: error.message }));
    child.on('close', (status) => resolve({ succeeded: status === 0, stdout, stderr }));
  });
}
