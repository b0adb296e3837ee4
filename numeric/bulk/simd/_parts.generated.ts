// Generated from scripts/kernels/ by `npm run generate`. Do not edit.
import type { Parts } from "./_types.ts";

export function kernelParts(): Parts {
  return {
    readingB: ["add", "sub", "mul", "min", "max", "absDiff", "mix"],
    rounding: ["mix", "scaleByPattern", "scale"],
    header:
      "0061736d01000000010d0160097f7f7f7f7f7f7f7c7c000210010462756c6b066d656d6f727902000003020100070a01066b65726e656c00000a",
    locals: "02017f077b",
    openLoop: "0340",
    closeLoop: "200020046a2100200120046a2101200220056a210220002003490d000b",
    loadA: "2000fd000400210a",
    loadB: "2001fd000400210b",
    truncate: "200afd7a210a",
    startExtent: "2000fd000400210f200f2110",
    storeExtent: "4100200ffd0b040041102010fd0b0400",
    storeTotal: "4100200efd1d00200efd1d017cb9390300",
    lanes: {
      u8: {
        splat: "2007fc06a7fd0f210c2008fc06a7fd0f210d",
        formulas: {
          add: "200a200bfd70210a",
          sub: "200a200bfd73210a",
          mul:
            "200a200bfd9e01fd0cff00ff00ff00ff00ff00ff00ff00ff00fd9701200a200bfd9f01fd0cff00ff00ff00ff00ff00ff00ff00ff00fd9701fd66210a",
          min: "200a200bfd77210a",
          max: "200a200bfd79210a",
          absDiff: "200a200bfd79200a200bfd77fd71210a",
          addNumber: "200a200cfd70210a",
          subNumber: "200a200cfd73210a",
          mulNumber:
            "200a200cfd9e01fd0cff00ff00ff00ff00ff00ff00ff00ff00fd9701200a200cfd9f01fd0cff00ff00ff00ff00ff00ff00ff00ff00fd9701fd66210a",
          minNumber: "200a200cfd77210a",
          maxNumber: "200a200cfd79210a",
          absDiffNumber: "200a200cfd79200a200cfd77fd71210a",
          clamp: "200a200cfd79200dfd77210a",
        },
        folds: {
          sum: "200e200afd7dfd7ffdc901200afd7dfd7ffdca01fdce01fdce01210e",
          extent: "200f200afd77210f2010200afd792110",
          dot:
            "200e200a200bfd9e01fd7ffdc901200a200bfd9e01fd7ffdca01fdce01fdce01210e200e200a200bfd9f01fd7ffdc901200a200bfd9f01fd7ffdca01fdce01fdce01210e",
        },
        store: "2002200afd0b0400",
        loadDoublesOfA: "2000fd080100fd8901fda901fdfe01210a",
        loadDoublesOfB: "2001fd080100fd8901fda901fdfe01210b",
        storeDoubles:
          "2002fd0c0000000000e06f400000000000e06f40fd0c00000000000000000000000000000000200afdf701fdf601fd0c00000000000038430000000000003843fdf001fd0c0008090a0b0c0d0e0f00010203040506fd0efd59010000",
      },
      f32: {
        splat: "2007b6fd13210c2008b6fd13210d",
        formulas: {
          add: "200a200bfde401210a",
          sub: "200a200bfde501210a",
          mul: "200a200bfde601210a",
          min: "200a200bfde801210a",
          max: "200a200bfde901210a",
          absDiff: "200a200bfde501fde001210a",
          addNumber: "200a200cfde401210a",
          subNumber: "200a200cfde501210a",
          mulNumber: "200a200cfde601210a",
          minNumber: "200a200cfde801210a",
          maxNumber: "200a200cfde901210a",
          absDiffNumber: "200a200cfde501fde001210a",
          clamp: "200a200cfde901200dfde801210a",
        },
        folds: {},
        store:
          "2002fd0cffff7f7fffff7f7fffff7f7fffff7f7ffd0cffff7fffffff7fffffff7fffffff7fff200a200a200afd41fd4efdeb01fdea01fd0b0400",
        loadDoublesOfA: "2000fd5d0300fd5f210a",
        loadDoublesOfB: "2001fd5d0300fd5f210b",
        storeDoubles:
          "2002fd0c000000e0ffffef47000000e0ffffef47fd0c000000e0ffffefc7000000e0ffffefc7200a200a200afd47fd4efdf701fdf601fd5efd5b030000",
      },
      f64: {
        splat: "2007fd14210c2008fd14210d",
        formulas: {
          add: "200a200bfdf001210a",
          sub: "200a200bfdf101210a",
          mul: "200a200bfdf201210a",
          min: "200a200bfdf401210a",
          max: "200a200bfdf501210a",
          absDiff: "200a200bfdf101fdec01210a",
          addNumber: "200a200cfdf001210a",
          subNumber: "200a200cfdf101210a",
          mulNumber: "200a200cfdf201210a",
          minNumber: "200a200cfdf401210a",
          maxNumber: "200a200cfdf501210a",
          absDiffNumber: "200a200cfdf101fdec01210a",
          clamp: "200a200cfdf501200dfdf401210a",
          mix: "200a200cfdf201200b200dfdf201fdf001210a",
          scaleByPattern:
            "200a2009fd000400fdf2012009fd00048010fdf001210a200941106a21092009410020092006491b2109",
          scale: "200a200cfdf201200dfdf001210a",
          convert: "200a210a",
        },
        folds: {},
        store:
          "2002fd0cffffffffffffef7fffffffffffffef7ffd0cffffffffffffefffffffffffffffefff200a200a200afd47fd4efdf701fdf601fd0b0400",
        loadDoublesOfA: "2000fd000400210a",
        loadDoublesOfB: "2001fd000400210b",
        storeDoubles:
          "2002fd0cffffffffffffef7fffffffffffffef7ffd0cffffffffffffefffffffffffffffefff200a200a200afd47fd4efdf701fdf601fd0b0400",
      },
      i16: {
        splat: "2007fc06a7fd10210c2008fc06a7fd10210d",
        formulas: {
          add: "200a200bfd8f01210a",
          sub: "200a200bfd9201210a",
          mul: "200a200bfdbc01200a200bfdbd01fd8501210a",
          min: "200a200bfd9601210a",
          max: "200a200bfd9801210a",
          absDiff:
            "200a200bfd9801200a200bfd9601fd9101fd0cff7fff7fff7fff7fff7fff7fff7fff7ffd9701210a",
          addNumber: "200a200cfd8f01210a",
          subNumber: "200a200cfd9201210a",
          mulNumber: "200a200cfdbc01200a200cfdbd01fd8501210a",
          minNumber: "200a200cfd9601210a",
          maxNumber: "200a200cfd9801210a",
          absDiffNumber:
            "200a200cfd9801200a200cfd9601fd9101fd0cff7fff7fff7fff7fff7fff7fff7fff7ffd9701210a",
          clamp: "200a200cfd9801200dfd9601210a",
        },
        folds: {
          sum: "200e200afd7efdc701200afd7efdc801fdce01fdce01210e",
          extent: "200f200afd9601210f2010200afd98012110",
          dot:
            "200e200a200bfdbc01fdc701200a200bfdbc01fdc801fdce01fdce01210e200e200a200bfdbd01fdc701200a200bfdbd01fdc801fdce01fdce01210e",
        },
        store: "2002200afd0b0400",
        loadDoublesOfA: "2000fd5c0200fda701fdfe01210a",
        loadDoublesOfB: "2001fd5c0200fda701fdfe01210b",
        storeDoubles:
          "2002fd0c00000000c0ffdf4000000000c0ffdf40fd0c000000000000e0c0000000000000e0c0200a200a200afd47fd4efdf701fdf601fd0c00000000000038430000000000003843fdf001fd0c000108090a0b0c0d0e0f000102030405fd0efd5a020000",
      },
      i32: {
        splat: "2007fc06a7fd11210c2008fc06a7fd11210d",
        formulas: {
          add:
            "200a200bfd0c00000080000000800000008000000080200afd0c00000000000000000000000000000000fdb601fdb101fdb801fd0cffffff7fffffff7fffffff7fffffff7f200afd0c00000000000000000000000000000000fdb801fdb101fdb601fdae01210a",
          sub:
            "200a200b200afd0cfffffffffffffffffffffffffffffffffdb801fd0cffffff7fffffff7fffffff7fffffff7ffdb101fdb801200afd0cfffffffffffffffffffffffffffffffffdb601fd0c00000080000000800000008000000080fdb101fdb601fdb101210a",
          min: "200a200bfdb601210a",
          max: "200a200bfdb801210a",
          absDiff:
            "200a200bfdb801200a200bfdb601fdb101fd0cffffff7fffffff7fffffff7fffffff7ffdb701210a",
          addNumber:
            "200a200cfd0c00000080000000800000008000000080200afd0c00000000000000000000000000000000fdb601fdb101fdb801fd0cffffff7fffffff7fffffff7fffffff7f200afd0c00000000000000000000000000000000fdb801fdb101fdb601fdae01210a",
          subNumber:
            "200a200c200afd0cfffffffffffffffffffffffffffffffffdb801fd0cffffff7fffffff7fffffff7fffffff7ffdb101fdb801200afd0cfffffffffffffffffffffffffffffffffdb601fd0c00000080000000800000008000000080fdb101fdb601fdb101210a",
          minNumber: "200a200cfdb601210a",
          maxNumber: "200a200cfdb801210a",
          absDiffNumber:
            "200a200cfdb801200a200cfdb601fdb101fd0cffffff7fffffff7fffffff7fffffff7ffdb701210a",
          clamp: "200a200cfdb801200dfdb601210a",
        },
        folds: {
          sum: "200e200afdc701200afdc801fdce01fdce01210e",
          extent: "200f200afdb601210f2010200afdb8012110",
        },
        store: "2002200afd0b0400",
        loadDoublesOfA: "2000fd5d0300fdfe01210a",
        loadDoublesOfB: "2001fd5d0300fdfe01210b",
        storeDoubles:
          "2002fd0c0000c0ffffffdf410000c0ffffffdf41fd0c000000000000e0c1000000000000e0c1200a200a200afd47fd4efdf701fdf601fd0c00000000000038430000000000003843fdf001fd0c0001020308090a0b0c0d0e0f00010203fd0efd5b030000",
      },
      i8: {
        splat: "2007fc06a7fd0f210c2008fc06a7fd0f210d",
        formulas: {
          add: "200a200bfd6f210a",
          sub: "200a200bfd72210a",
          mul: "200a200bfd9c01200a200bfd9d01fd65210a",
          min: "200a200bfd76210a",
          max: "200a200bfd78210a",
          absDiff: "200a200bfd78200a200bfd76fd71fd0c7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7ffd77210a",
          addNumber: "200a200cfd6f210a",
          subNumber: "200a200cfd72210a",
          mulNumber: "200a200cfd9c01200a200cfd9d01fd65210a",
          minNumber: "200a200cfd76210a",
          maxNumber: "200a200cfd78210a",
          absDiffNumber: "200a200cfd78200a200cfd76fd71fd0c7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7ffd77210a",
          clamp: "200a200cfd78200dfd76210a",
        },
        folds: {
          sum: "200e200afd7cfd7efdc701200afd7cfd7efdc801fdce01fdce01210e",
          extent: "200f200afd76210f2010200afd782110",
          dot:
            "200e200a200bfd9c01fd7efdc701200a200bfd9c01fd7efdc801fdce01fdce01210e200e200a200bfd9d01fd7efdc701200a200bfd9d01fd7efdc801fdce01fdce01210e",
        },
        store: "2002200afd0b0400",
        loadDoublesOfA: "2000fd080100fd8701fda701fdfe01210a",
        loadDoublesOfB: "2001fd080100fd8701fda701fdfe01210b",
        storeDoubles:
          "2002fd0c0000000000c05f400000000000c05f40fd0c00000000000060c000000000000060c0200a200a200afd47fd4efdf701fdf601fd0c00000000000038430000000000003843fdf001fd0c0008090a0b0c0d0e0f00010203040506fd0efd59010000",
      },
      u16: {
        splat: "2007fc06a7fd10210c2008fc06a7fd10210d",
        formulas: {
          add: "200a200bfd9001210a",
          sub: "200a200bfd9301210a",
          mul:
            "200a200bfdbe01fd0cffff0000ffff0000ffff0000ffff0000fdb701200a200bfdbf01fd0cffff0000ffff0000ffff0000ffff0000fdb701fd8601210a",
          min: "200a200bfd9701210a",
          max: "200a200bfd9901210a",
          absDiff: "200a200bfd9901200a200bfd9701fd9101210a",
          addNumber: "200a200cfd9001210a",
          subNumber: "200a200cfd9301210a",
          mulNumber:
            "200a200cfdbe01fd0cffff0000ffff0000ffff0000ffff0000fdb701200a200cfdbf01fd0cffff0000ffff0000ffff0000ffff0000fdb701fd8601210a",
          minNumber: "200a200cfd9701210a",
          maxNumber: "200a200cfd9901210a",
          absDiffNumber: "200a200cfd9901200a200cfd9701fd9101210a",
          clamp: "200a200cfd9901200dfd9701210a",
        },
        folds: {
          sum: "200e200afd7ffdc901200afd7ffdca01fdce01fdce01210e",
          extent: "200f200afd9701210f2010200afd99012110",
          dot:
            "200e200a200bfdbe01fdc901200a200bfdbe01fdca01fdce01fdce01210e200e200a200bfdbf01fdc901200a200bfdbf01fdca01fdce01fdce01210e",
        },
        store: "2002200afd0b0400",
        loadDoublesOfA: "2000fd5c0200fda901fdfe01210a",
        loadDoublesOfB: "2001fd5c0200fda901fdfe01210b",
        storeDoubles:
          "2002fd0c00000000e0ffef4000000000e0ffef40fd0c00000000000000000000000000000000200afdf701fdf601fd0c00000000000038430000000000003843fdf001fd0c000108090a0b0c0d0e0f000102030405fd0efd5a020000",
      },
      u32: {
        splat: "2007fc06a7fd11210c2008fc06a7fd11210d",
        formulas: {
          add: "200a200b200afd4dfdb701fdae01210a",
          sub: "200a200b200afdb701fdb101210a",
          min: "200a200bfdb701210a",
          max: "200a200bfdb901210a",
          absDiff: "200a200bfdb901200a200bfdb701fdb101210a",
          addNumber: "200a200c200afd4dfdb701fdae01210a",
          subNumber: "200a200c200afdb701fdb101210a",
          minNumber: "200a200cfdb701210a",
          maxNumber: "200a200cfdb901210a",
          absDiffNumber: "200a200cfdb901200a200cfdb701fdb101210a",
          clamp: "200a200cfdb901200dfdb701210a",
        },
        folds: {
          sum: "200e200afdc901200afdca01fdce01fdce01210e",
          extent: "200f200afdb701210f2010200afdb9012110",
        },
        store: "2002200afd0b0400",
        loadDoublesOfA: "2000fd5d0300fdff01210a",
        loadDoublesOfB: "2001fd5d0300fdff01210b",
        storeDoubles:
          "2002fd0c0000e0ffffffef410000e0ffffffef41fd0c00000000000000000000000000000000200afdf701fdf601fd0c00000000000038430000000000003843fdf001fd0c0001020308090a0b0c0d0e0f00010203fd0efd5b030000",
      },
    },
  };
}
