// The errors with which decodeAuto and its stream refuse a whole input.
import { withCode } from '../base/errors';
import type { AutoSettings } from './auto-options';
import type { Decision, EncodingChoice } from './choice';
import type { Evidence } from './evidence';
import { mixtureIn, type Mixture } from './mixture';

function binaryError(): TypeError {
  const message = 'The input is binary data, not text. To read it all the same, name an encoding to decode()';
  return withCode(new TypeError(message), 'ERR_ENCODING_INVALID_ENCODED_DATA');
}

function describeMixture(mixture: Mixture): string {
  if (mixture.kind === 'legacy') {
    const parts = mixture.parts.map(({ encoding, lines }) => `line ${lines[0].number} reads as ${encoding}`);
    return `The input is in two encodings: ${parts.join(', and ')}.`;
  }
  const { utf8Line, otherLine, tornLine } = mixture;
  if (tornLine) return `Line ${tornLine.number} of the input is only partly UTF-8.`;
  return `The input is in two encodings: line ${utf8Line.number} is UTF-8, and line ${otherLine.number} is not.`;
}

/** Returns the choice, or throws if there is none or it is not sure enough. */
export function acceptedChoice(decision: Decision, evidence: Evidence, settings: AutoSettings): EncodingChoice {
  const { choice, detection } = decision;
  if (!choice) throw binaryError();
  const { encoding, confidence } = choice;
  if (confidence >= settings.minConfidence) return choice;

  const guess = `The best guess is ${encoding}, with a confidence of ${confidence}, below the ${settings.minConfidence} of minConfidence.`;
  const mixture = mixtureIn(evidence, settings.hints);
  const message = mixture
    ? `${describeMixture(mixture)} ${guess}`
    : `The input's encoding is not certain. ${guess} Pass candidates or language, or name an encoding to decode().`;
  const alternatives = [detection, ...detection.alternatives]
    .filter((other) => other.encoding !== encoding && other.encoding !== null)
    .map((other) => ({ encoding: other.encoding, confidence: other.confidence }));
  throw Object.assign(withCode(new Error(message), 'ERR_UCODEC_UNSURE'), { encoding, confidence, alternatives });
}
