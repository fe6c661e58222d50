import type { Selector } from '../../../src/model/types.js';
import { isAlways, isNever, ALWAYS, NEVER, rewrite, testsOf } from '../../model/logic.js';

/** The ways to settle a test, and with it every other test on the same attribute or thing. */
function outcomes(test: Selector, tests: readonly Selector[]): ((test: Selector) => Selector)[] {
  const verdict = (holds: boolean): Selector => (holds ? ALWAYS : NEVER);
  if (test.kind !== 'attribute' || test.token) {
    const json = JSON.stringify(test);
    return [true, false].map(
      (holds) => (each) => (JSON.stringify(each) === json ? verdict(holds) : each),
    );
  }
  const isAlike = (each: Selector): each is typeof test =>
    each.kind === 'attribute' && each.name === test.name && !each.token;
  const values = new Set(tests.filter(isAlike).flatMap((each) => each.values ?? []));
  const [absent, another] = [Symbol(), Symbol()];
  return [absent, another, ...values].map((value) => (each) => {
    if (!isAlike(each)) return each;
    return verdict(each.values ? each.values.some((one) => one === value) : value !== absent);
  });
}

/** Whether `then` holds wherever `given` does. Where it cannot tell, it says no. */
export function implies(given: Selector, then: Selector): boolean {
  if (isNever(given) || isAlways(then) || JSON.stringify(given) === JSON.stringify(then))
    return true;
  const tests = [given, then].flatMap(testsOf).filter((test) => !isAlways(test));
  if (!tests.length) return false;
  return outcomes(tests[0]!, tests).every((settle) =>
    implies(rewrite(given, settle), rewrite(then, settle)),
  );
}
