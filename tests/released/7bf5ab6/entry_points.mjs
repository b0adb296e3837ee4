import assert from "node:assert/strict";
import { createRequire } from "node:module";

const NAMES = {
  "/numeric": `
    Bulk Exact F32 F64 I16 I32 I64 I8 Num Random U16 U32 U64 U8`,
  "/convert": `
    RoundingMode ceil floor isInteger isNumber isPositiveInteger parseColumn parseNumber round
    strto toBigInt toBoolean toBytes toFixed toInteger toIntegerOrThrow toMilliseconds toNumber
    toNumberOrThrow`,
  "/text": `
    Char Str`,
  "/obj": `
    Obj makeArray makeBoolean makeDouble makeInt makeString makeStrong makeUInt`,
  "/cmdline": `
    CmdLine`,
  "/num": `
    Arb BigInt Complex Degrees E Eq Even Finite Float GOLDEN_RATIO InRange Int Natural Negative
    NonNegative NonPositive NonZero Odd Ord PI Percentage Positive Prime Radians Ratio SafeInt
    TAU Type Whole Zero abs acos add addWith asin atan atan2 atan2With cbrt ceil clamp cos dec
    degToRad divide divideWith floor gcd gcdWith inc is isNaN lcm lcmWith lerp lerpBetween
    linspace log log10 log2 mapRange mapRangeFrom max maxWith min minWith mod modOn modWith
    multiply multiplyWith power powerWith radToDeg range rangeFrom rangeInclusive rangeStep
    rangeStepWith rangeTo round roundWith sequence sign sin sqrt subtract subtractWith tan times
    timesWith trunc wrap wrapWithin`,
  "/number": `
    ceil clamp equals floor fraction getType hasNumber isBetween isBigInt isBinary isDecimal
    isEven isFloat isGreater isGreaterOrEqual isHexadecimal isIn isInteger isIntegerBetween
    isLess isLessOrEqual isMaximum isMaximumInteger isMinimum isMinimumInteger isMultipleOf
    isNegative isNegativeInteger isNonNegative isNonNegativeInteger isNonPositive
    isNonPositiveInteger isNonZero isNonZeroInteger isNumber isOctal isOdd isPositive
    isPositiveInteger isPowerOf isPrime lerp modulo precision round strictCeil strictClamp
    strictEquals strictFloor strictFraction strictGetType strictHasNumber strictIsBetween
    strictIsBinary strictIsDecimal strictIsEven strictIsFloat strictIsGreater
    strictIsGreaterOrEqual strictIsHexadecimal strictIsIn strictIsInteger strictIsIntegerBetween
    strictIsLess strictIsLessOrEqual strictIsMaximum strictIsMaximumInteger strictIsMinimum
    strictIsMinimumInteger strictIsMultipleOf strictIsNegative strictIsNegativeInteger
    strictIsNonNegative strictIsNonNegativeInteger strictIsNonPositive
    strictIsNonPositiveInteger strictIsNonZero strictIsNonZeroInteger strictIsOctal strictIsOdd
    strictIsPositive strictIsPositiveInteger strictIsPowerOf strictIsPrime strictLerp
    strictModulo strictPrecision strictRound strictToExponential strictToFinancial strictToFixed
    strictToPrecision strictUnequals strictWrap toExponential toFinancial toFixed toPrecision
    unequals wrap`,
};
const IN_THE_ROOT = ["/numeric", "/convert", "/text", "/obj", "/cmdline"];

const require = createRequire(import.meta.url);
for (const load of [require, (name) => import(name)]) {
  const root = await load("@plumbline/std");
  for (const [path, names] of Object.entries(NAMES)) {
    const entry = await load("@plumbline/std" + path);
    for (const name of names.trim().split(/\s+/)) {
      assert.notEqual(entry[name], undefined, `${path} has ${name}`);
      if (IN_THE_ROOT.includes(path)) assert.equal(root[name], entry[name], name);
      if (path === "/num") assert.equal(root.Num[name], entry[name], name);
    }
  }

  // One default generator serves every entry point.
  const { U32 } = await load("@plumbline/std/numeric");
  root.Random.seed(1);
  assert.equal(U32.getRandom(), root.Random.create(1).u32());

  delete Number.isOdd;
  await load("@plumbline/std/register-globals");
  assert.equal(Number.isOdd(7), true);
}
