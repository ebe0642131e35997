import type { CompilerError } from '../../rule-api/repair.js';

/** The compiler's phases, in order. An error in one hides the errors that later ones would find in the same item. */
const PHASES = ['syntax', 'names', 'signatures', 'types', 'borrows', 'last'] as const;

export type CompilerPhase = (typeof PHASES)[number];

const CODES: Readonly<Partial<Record<CompilerPhase, string>>> = {
  names:
    'E0252 E0254 E0255 E0364 E0365 E0401 E0403 E0404 E0405 E0407 E0408 E0411 E0412 E0415 E0416 E0422 E0423 E0424 ' +
    'E0425 E0426 E0428 E0430 E0432 E0433 E0434 E0435 E0463 E0530 E0531 E0532 E0573 E0574 E0583 E0603 E0659',
  signatures:
    'E0038 E0046 E0049 E0050 E0053 E0072 E0106 E0107 E0116 E0117 E0119 E0121 E0184 E0185 E0186 E0191 E0195 E0204 ' +
    'E0207 E0210 E0261 E0276 E0366 E0367 E0391 E0392 E0637 E0726 E0746 E0782',
  borrows:
    'E0004 E0005 E0133 E0309 E0310 E0311 E0373 E0381 E0382 E0384 E0499 E0500 E0501 E0502 E0503 E0505 E0506 E0507 ' +
    'E0508 E0509 E0510 E0515 E0521 E0524 E0594 E0596 E0597 E0621 E0700 E0713 E0716',
  last: 'E0446 E0451',
};

const PHASE_BY_CODE = new Map(
  PHASES.flatMap((phase) => (CODES[phase]?.split(' ') ?? []).map((code) => [code, phase] as const)),
);

export function isLint(code: string): boolean {
  return code !== '' && !/^E\d{4}$/.test(code);
}

function phaseOf({ code, message }: Pick<CompilerError, 'code' | 'message'>): CompilerPhase {
  if (code === '') return /lifetime may not live|cannot escape|captured variable/.test(message) ? 'borrows' : 'syntax';
  return isLint(code) ? 'last' : (PHASE_BY_CODE.get(code) ?? 'types');
}

/** How far the compiler got before it met this error. More is better. */
export function progressAt(error: CompilerError): number {
  return PHASES.indexOf(phaseOf(error));
}
