import type { z } from 'zod';
import { msg, type Message } from './message';

type Issue = z.core.$ZodIssue;

function shown(input: unknown): string {
  return (JSON.stringify(input) ?? '').slice(0, 60);
}

/** Of a union's alternatives, the one that the value was meant to be: the first that is not simply of another type. */
function likeliest(issue: Issue): Issue {
  if (issue.code !== 'invalid_union') return issue;
  const firsts = issue.errors.flatMap((issues) => issues.slice(0, 1));
  const inner = firsts.find((first) => first.code !== 'invalid_type' || first.path.length > 0) ?? firsts[0];
  return inner
    ? likeliest({ input: issue.input, ...inner, path: [...issue.path, ...inner.path] } as Issue)
    : issue;
}

function faultOf(issue: Issue): Message {
  const value = shown(issue.input);
  switch (issue.code) {
    case 'custom':
      return (issue.params?.fault as Message | undefined) ?? msg('offer.fault.invalid');
    case 'unrecognized_keys':
      return msg('offer.fault.unknownField', { names: issue.keys });
    case 'invalid_type':
      return issue.input === undefined
        ? msg('offer.fault.missing')
        : msg('offer.fault.type', { value, expected: issue.expected });
    case 'invalid_value':
      return issue.input === undefined
        ? msg('offer.fault.missing')
        : msg('offer.fault.choice', { value, choices: issue.values.map(String) });
    case 'too_big':
      return msg('offer.fault.tooBig', { value, limit: Number(issue.maximum) });
    case 'too_small':
      return issue.origin === 'number'
        ? msg('offer.fault.tooSmall', { value, limit: Number(issue.minimum) })
        : msg('offer.fault.missing');
    case 'invalid_format':
      return issue.format === 'date'
        ? msg('offer.fault.date', { value })
        : msg('offer.fault.format', { value });
    default:
      return msg('offer.fault.invalid');
  }
}

/** A schema's complaint as a field and a message. Parse with `reportInput`, so that it can quote the value. */
export function describeIssue(found: Issue): { field: string; fault: Message } {
  const issue = likeliest(found);
  return { field: issue.path.map(String).join('.'), fault: faultOf(issue) };
}
