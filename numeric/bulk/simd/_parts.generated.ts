// Generated from scripts/kernels/ by `npm run generate`. Do not edit.
import type { Parts } from "./_types.ts";

export function kernelParts(): Parts {
  return {
    readingB: ["add", "sub", "mul", "min", "max", "absDiff", "mix"],
    rounding: ["mix", "scaleByPattern", "scale"],
    header:
      "0061736d01000000010d0160097f7f7f7f7f7f7f7c7c000210010462756c6b066d656d6f727902000103020100070a01066b65726e656c00000a",
    locals: "02017f147b",
    openLoop: "0340",
    closeLoop: "200020046a2100200120046a2101200220056a210220002003490d000b",
    vectors: [{
      loadA: ["", "2000fd000400210a"],
      loadB: ["", "2001fd000400210b"],
      store: ["", "2002200afd0b0400"],
    }, {
      loadA: ["", "2000fd000410210a"],
      loadB: ["", "2001fd000410210b"],
      store: ["", "2002200afd0b0410"],
    }, {
      loadA: ["", "2000fd000420210a"],
      loadB: ["", "2001fd000420210b"],
      store: ["", "2002200afd0b0420"],
    }, {
      loadA: ["", "2000fd000430210a"],
      loadB: ["", "2001fd000430210b"],
      store: ["", "2002200afd0b0430"],
    }],
    truncate: ["", "200afd7a210a"],
    lookUp: [
      "",
      "200220002d00002d00003a0000200220002d00012d0080023a0001200220002d00022d0080043a0002200220002d00032d0080063a0003200220002d00042d0080083a0004200220002d00052d00800a3a0005200220002d00062d00800c3a0006200220002d00072d00800e3a0007200220002d00082d0080103a0008200220002d00092d0080123a0009200220002d000a2d0080143a000a200220002d000b2d0080163a000b",
    ],
    lanes: {
      u8: {
        splat: ["2007fc06a7fd0f210c2008fc06a7fd0f210d"],
        formulas: {
          add: ["", "200a200bfd70210a"],
          sub: ["", "200a200bfd73210a"],
          mul: [
            "fd0cff00ff00ff00ff00ff00ff00ff00ff002116",
            "200a200bfd9e012016fd9701200a200bfd9f012016fd9701fd66210a",
          ],
          min: ["", "200a200bfd77210a"],
          max: ["", "200a200bfd79210a"],
          absDiff: ["", "200a200bfd79200a200bfd77fd71210a"],
          addNumber: ["", "200a200cfd70210a"],
          subNumber: ["", "200a200cfd73210a"],
          mulNumber: [
            "fd0cff00ff00ff00ff00ff00ff00ff00ff002116",
            "200a200cfd9e012016fd9701200a200cfd9f012016fd9701fd66210a",
          ],
          minNumber: ["", "200a200cfd77210a"],
          maxNumber: ["", "200a200cfd79210a"],
          absDiffNumber: ["", "200a200cfd79200a200cfd77fd71210a"],
          clamp: ["", "200a200cfd79200dfd77210a"],
          convert: ["", "200a210a"],
        },
        folds: {
          sum: [
            "",
            "200e200afd7dfd7ffdc901200afd7dfd7ffdca01fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          dot: [
            "",
            "200e200a200bfd9e01fd7ffdc901200a200bfd9e01fd7ffdca01fdce01fdce01210e200e200a200bfd9f01fd7ffdc901200a200bfd9f01fd7ffdca01fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          extent: [
            "2000fd00040021102000fd0004002111",
            "2010200afd7721102011200afd792111",
            "41002010fd0b040041102011fd0b0400",
          ],
        },
        saturate: ["", ""],
        loadWords: ["", "2000fd5c0200fd8901fda901210a"],
        storeWords: ["", "2002200a200afd8501200a200afd8501fd66fd5a020000"],
        loadDoublesOfA: ["", "2000fd080100fd8901fda901fdfe01210a"],
        loadDoublesOfB: ["", "2001fd080100fd8901fda901fdfe01210b"],
        storeDoubles: [
          "fd0c0000000000e06f400000000000e06f40211afd0c00000000000000000000000000000000211bfd0c00000000000038430000000000003843211cfd0c0008090a0b0c0d0e0f00010203040506211d",
          "2002201a201b200afdf701fdf601201cfdf001201dfd0efd59010000",
        ],
      },
      f32: {
        splat: ["2007b6fd13210c2008b6fd13210d"],
        formulas: {
          add: ["", "200a200bfde401210a"],
          sub: ["", "200a200bfde501210a"],
          mul: ["", "200a200bfde601210a"],
          min: ["", "200a200bfdea01200b200afdea01fd50210a"],
          max: ["", "200afde101200bfde101fdea01200bfde101200afde101fdea01fd50fde101210a"],
          absDiff: ["", "200a200bfde501fde001210a"],
          addNumber: ["", "200a200cfde401210a"],
          subNumber: ["", "200a200cfde501210a"],
          mulNumber: ["", "200a200cfde601210a"],
          minNumber: ["", "200a200cfdea01200c200afdea01fd50210a"],
          maxNumber: ["", "200afde101200cfde101fdea01200cfde101200afde101fdea01fd50fde101210a"],
          absDiffNumber: ["", "200a200cfde501fde001210a"],
          clamp: [
            "",
            "200a200a200afd41fd4efde101200cfde101fdea01200cfde101200a200a200afd41fd4efde101fdea01fd50fde101200dfdea01200d200a200a200afd41fd4efde101200cfde101fdea01200cfde101200a200a200afd41fd4efde101fdea01fd50fde101fdea01fd50210a",
          ],
          convert: ["", "200a210a"],
        },
        folds: {
          extent: [
            "2000fd00040021102000fd000400fde1012111",
            "2010200afdea01200a2010fdea01fd5021102011200afde101fdea01200afde1012011fdea01fd502111",
            "41002010fd0b040041102011fde101fd0b0400",
          ],
        },
        saturate: [
          "fd0cffff7f7fffff7f7fffff7f7fffff7f7f211afd0cffff7fffffff7fffffff7fffffff7fff211b",
          "201a201b200a200a200afd41fd4efdeb01fdea01210a",
        ],
        loadWords: ["", "2000fd000400fdf801210a"],
        storeWords: ["", "2002200afdfa01fd0b0400"],
        loadDoublesOfA: ["", "2000fd5d0300fd5f210a"],
        loadDoublesOfB: ["", "2001fd5d0300fd5f210b"],
        storeDoubles: [
          "fd0c000000e0ffffef47000000e0ffffef47211afd0c000000e0ffffefc7000000e0ffffefc7211b",
          "2002201a201b200a200a200afd47fd4efdf701fdf601fd5efd5b030000",
        ],
      },
      f64: {
        splat: ["2007fd14210c2008fd14210d"],
        formulas: {
          add: ["", "200a200bfdf001210a"],
          sub: ["", "200a200bfdf101210a"],
          mul: ["", "200a200bfdf201210a"],
          min: ["", "200a200bfdf601200b200afdf601fd50210a"],
          max: ["", "200afded01200bfded01fdf601200bfded01200afded01fdf601fd50fded01210a"],
          absDiff: ["", "200a200bfdf101fdec01210a"],
          addNumber: ["", "200a200cfdf001210a"],
          subNumber: ["", "200a200cfdf101210a"],
          mulNumber: ["", "200a200cfdf201210a"],
          minNumber: ["", "200a200cfdf601200c200afdf601fd50210a"],
          maxNumber: ["", "200afded01200cfded01fdf601200cfded01200afded01fdf601fd50fded01210a"],
          absDiffNumber: ["", "200a200cfdf101fdec01210a"],
          clamp: [
            "",
            "200a200a200afd47fd4efded01200cfded01fdf601200cfded01200a200a200afd47fd4efded01fdf601fd50fded01200dfdf601200d200a200a200afd47fd4efded01200cfded01fdf601200cfded01200a200a200afd47fd4efded01fdf601fd50fded01fdf601fd50210a",
          ],
          mix: ["", "200a200cfdf201200b200dfdf201fdf001210a"],
          scaleByPattern: [
            "",
            "200a2009fd000400fdf2012009fd00048010fdf001210a200941106a21092009410020092006491b2109",
          ],
          scale: ["", "200a200cfdf201200dfdf001210a"],
          convert: ["", "200a210a"],
        },
        folds: {
          extent: [
            "2000fd00040021102000fd000400fded012111",
            "2010200afdf601200a2010fdf601fd5021102011200afded01fdf601200afded012011fdf601fd502111",
            "41002010fd0b040041102011fded01fd0b0400",
          ],
        },
        saturate: [
          "fd0cffffffffffffef7fffffffffffffef7f211afd0cffffffffffffefffffffffffffffefff211b",
          "201a201b200a200a200afd47fd4efdf701fdf601210a",
        ],
        loadDoublesOfA: ["", "2000fd000400210a"],
        loadDoublesOfB: ["", "2001fd000400210b"],
        storeDoubles: [
          "fd0cffffffffffffef7fffffffffffffef7f211afd0cffffffffffffefffffffffffffffefff211b",
          "2002201a201b200a200a200afd47fd4efdf701fdf601fd0b0400",
        ],
      },
      i16: {
        splat: ["2007fc06a7fd10210c2008fc06a7fd10210d"],
        formulas: {
          add: ["", "200a200bfd8f01210a"],
          sub: ["", "200a200bfd9201210a"],
          mul: ["", "200a200bfdbc01200a200bfdbd01fd8501210a"],
          min: ["", "200a200bfd9601210a"],
          max: ["", "200a200bfd9801210a"],
          absDiff: [
            "fd0cff7fff7fff7fff7fff7fff7fff7fff7f2116",
            "200a200bfd9801200a200bfd9601fd91012016fd9701210a",
          ],
          addNumber: ["", "200a200cfd8f01210a"],
          subNumber: ["", "200a200cfd9201210a"],
          mulNumber: ["", "200a200cfdbc01200a200cfdbd01fd8501210a"],
          minNumber: ["", "200a200cfd9601210a"],
          maxNumber: ["", "200a200cfd9801210a"],
          absDiffNumber: [
            "fd0cff7fff7fff7fff7fff7fff7fff7fff7f2116",
            "200a200cfd9801200a200cfd9601fd91012016fd9701210a",
          ],
          clamp: ["", "200a200cfd9801200dfd9601210a"],
          convert: ["", "200a210a"],
        },
        folds: {
          sum: [
            "",
            "200e200afd7efdc701200afd7efdc801fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          dot: [
            "",
            "200e200a200bfdbc01fdc701200a200bfdbc01fdc801fdce01fdce01210e200e200a200bfdbd01fdc701200a200bfdbd01fdc801fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          extent: [
            "2000fd00040021102000fd0004002111",
            "2010200afd960121102011200afd98012111",
            "41002010fd0b040041102011fd0b0400",
          ],
        },
        saturate: ["", ""],
        loadWords: ["", "2000fd5d0300fda701210a"],
        storeWords: ["", "2002200a200afd8501fd5b030000"],
        loadDoublesOfA: ["", "2000fd5c0200fda701fdfe01210a"],
        loadDoublesOfB: ["", "2001fd5c0200fda701fdfe01210b"],
        storeDoubles: [
          "fd0c00000000c0ffdf4000000000c0ffdf40211afd0c000000000000e0c0000000000000e0c0211bfd0c00000000000038430000000000003843211cfd0c000108090a0b0c0d0e0f000102030405211d",
          "2002201a201b200a200a200afd47fd4efdf701fdf601201cfdf001201dfd0efd5a020000",
        ],
      },
      i32: {
        splat: ["2007fc06a7fd11210c2008fc06a7fd11210d"],
        formulas: {
          add: [
            "fd0c000000800000008000000080000000802116fd0c000000000000000000000000000000002117fd0cffffff7fffffff7fffffff7fffffff7f2118",
            "200a200b2016200a2017fdb601fdb101fdb8012018200a2017fdb801fdb101fdb601fdae01210a",
          ],
          sub: [
            "fd0cffffffffffffffffffffffffffffffff2116fd0cffffff7fffffff7fffffff7fffffff7f2117fd0c000000800000008000000080000000802118",
            "200a200b200a2016fdb8012017fdb101fdb801200a2016fdb6012018fdb101fdb601fdb101210a",
          ],
          mul: [
            "fd0cffffff7fffffff7fffffff7fffffff7f2116",
            "200a200bfddc01200a200bfddd01fd0d0001020308090a0b1011121318191a1b200a200bfddc01200a200bfddd01fd0d040506070c0d0e0f141516171c1d1e1f411ffdac012016fd51200a200bfddc01200a200bfddd01fd0d040506070c0d0e0f141516171c1d1e1f200a200bfddc01200a200bfddd01fd0d0001020308090a0b1011121318191a1b411ffdac01fd37fd52210a",
          ],
          min: ["", "200a200bfdb601210a"],
          max: ["", "200a200bfdb801210a"],
          absDiff: [
            "fd0cffffff7fffffff7fffffff7fffffff7f2116",
            "200a200bfdb801200a200bfdb601fdb1012016fdb701210a",
          ],
          addNumber: [
            "fd0c000000800000008000000080000000802116fd0c000000000000000000000000000000002117fd0cffffff7fffffff7fffffff7fffffff7f2118",
            "200a200c2016200a2017fdb601fdb101fdb8012018200a2017fdb801fdb101fdb601fdae01210a",
          ],
          subNumber: [
            "fd0cffffffffffffffffffffffffffffffff2116fd0cffffff7fffffff7fffffff7fffffff7f2117fd0c000000800000008000000080000000802118",
            "200a200c200a2016fdb8012017fdb101fdb801200a2016fdb6012018fdb101fdb601fdb101210a",
          ],
          mulNumber: [
            "fd0cffffff7fffffff7fffffff7fffffff7f2116",
            "200a200cfddc01200a200cfddd01fd0d0001020308090a0b1011121318191a1b200a200cfddc01200a200cfddd01fd0d040506070c0d0e0f141516171c1d1e1f411ffdac012016fd51200a200cfddc01200a200cfddd01fd0d040506070c0d0e0f141516171c1d1e1f200a200cfddc01200a200cfddd01fd0d0001020308090a0b1011121318191a1b411ffdac01fd37fd52210a",
          ],
          minNumber: ["", "200a200cfdb601210a"],
          maxNumber: ["", "200a200cfdb801210a"],
          absDiffNumber: [
            "fd0cffffff7fffffff7fffffff7fffffff7f2116",
            "200a200cfdb801200a200cfdb601fdb1012016fdb701210a",
          ],
          clamp: ["", "200a200cfdb801200dfdb601210a"],
          convert: ["", "200a210a"],
        },
        folds: {
          sum: [
            "",
            "200e200afdc701200afdc801fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          dot: [
            "fd0cffffffff00000000ffffffff000000002116",
            "200e200a200bfddc012016fd4efdce01210e200e200a200bfddd012016fd4efdce01210e200f200a200bfddc014120fdcc01fdce01210f200f200a200bfddd014120fdcc01fdce01210f",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          extent: [
            "2000fd00040021102000fd0004002111",
            "2010200afdb60121102011200afdb8012111",
            "41002010fd0b040041102011fd0b0400",
          ],
        },
        saturate: ["", ""],
        loadWords: ["", "2000fd000400210a"],
        storeWords: ["", "2002200afd0b0400"],
        loadDoublesOfA: ["", "2000fd5d0300fdfe01210a"],
        loadDoublesOfB: ["", "2001fd5d0300fdfe01210b"],
        storeDoubles: [
          "fd0c0000c0ffffffdf410000c0ffffffdf41211afd0c000000000000e0c1000000000000e0c1211bfd0c00000000000038430000000000003843211cfd0c0001020308090a0b0c0d0e0f00010203211d",
          "2002201a201b200a200a200afd47fd4efdf701fdf601201cfdf001201dfd0efd5b030000",
        ],
      },
      i8: {
        splat: ["2007fc06a7fd0f210c2008fc06a7fd0f210d"],
        formulas: {
          add: ["", "200a200bfd6f210a"],
          sub: ["", "200a200bfd72210a"],
          mul: ["", "200a200bfd9c01200a200bfd9d01fd65210a"],
          min: ["", "200a200bfd76210a"],
          max: ["", "200a200bfd78210a"],
          absDiff: [
            "fd0c7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f2116",
            "200a200bfd78200a200bfd76fd712016fd77210a",
          ],
          addNumber: ["", "200a200cfd6f210a"],
          subNumber: ["", "200a200cfd72210a"],
          mulNumber: ["", "200a200cfd9c01200a200cfd9d01fd65210a"],
          minNumber: ["", "200a200cfd76210a"],
          maxNumber: ["", "200a200cfd78210a"],
          absDiffNumber: [
            "fd0c7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f2116",
            "200a200cfd78200a200cfd76fd712016fd77210a",
          ],
          clamp: ["", "200a200cfd78200dfd76210a"],
          convert: ["", "200a210a"],
        },
        folds: {
          sum: [
            "",
            "200e200afd7cfd7efdc701200afd7cfd7efdc801fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          dot: [
            "",
            "200e200a200bfd9c01fd7efdc701200a200bfd9c01fd7efdc801fdce01fdce01210e200e200a200bfd9d01fd7efdc701200a200bfd9d01fd7efdc801fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          extent: [
            "2000fd00040021102000fd0004002111",
            "2010200afd7621102011200afd782111",
            "41002010fd0b040041102011fd0b0400",
          ],
        },
        saturate: ["", ""],
        loadWords: ["", "2000fd5c0200fd8701fda701210a"],
        storeWords: ["", "2002200a200afd8501200a200afd8501fd65fd5a020000"],
        loadDoublesOfA: ["", "2000fd080100fd8701fda701fdfe01210a"],
        loadDoublesOfB: ["", "2001fd080100fd8701fda701fdfe01210b"],
        storeDoubles: [
          "fd0c0000000000c05f400000000000c05f40211afd0c00000000000060c000000000000060c0211bfd0c00000000000038430000000000003843211cfd0c0008090a0b0c0d0e0f00010203040506211d",
          "2002201a201b200a200a200afd47fd4efdf701fdf601201cfdf001201dfd0efd59010000",
        ],
      },
      u16: {
        splat: ["2007fc06a7fd10210c2008fc06a7fd10210d"],
        formulas: {
          add: ["", "200a200bfd9001210a"],
          sub: ["", "200a200bfd9301210a"],
          mul: [
            "fd0cffff0000ffff0000ffff0000ffff00002116",
            "200a200bfdbe012016fdb701200a200bfdbf012016fdb701fd8601210a",
          ],
          min: ["", "200a200bfd9701210a"],
          max: ["", "200a200bfd9901210a"],
          absDiff: ["", "200a200bfd9901200a200bfd9701fd9101210a"],
          addNumber: ["", "200a200cfd9001210a"],
          subNumber: ["", "200a200cfd9301210a"],
          mulNumber: [
            "fd0cffff0000ffff0000ffff0000ffff00002116",
            "200a200cfdbe012016fdb701200a200cfdbf012016fdb701fd8601210a",
          ],
          minNumber: ["", "200a200cfd9701210a"],
          maxNumber: ["", "200a200cfd9901210a"],
          absDiffNumber: ["", "200a200cfd9901200a200cfd9701fd9101210a"],
          clamp: ["", "200a200cfd9901200dfd9701210a"],
          convert: ["", "200a210a"],
        },
        folds: {
          sum: [
            "",
            "200e200afd7ffdc901200afd7ffdca01fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          dot: [
            "",
            "200e200a200bfdbe01fdc901200a200bfdbe01fdca01fdce01fdce01210e200e200a200bfdbf01fdc901200a200bfdbf01fdca01fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          extent: [
            "2000fd00040021102000fd0004002111",
            "2010200afd970121102011200afd99012111",
            "41002010fd0b040041102011fd0b0400",
          ],
        },
        saturate: ["", ""],
        loadWords: ["", "2000fd5d0300fda901210a"],
        storeWords: ["", "2002200a200afd8601fd5b030000"],
        loadDoublesOfA: ["", "2000fd5c0200fda901fdfe01210a"],
        loadDoublesOfB: ["", "2001fd5c0200fda901fdfe01210b"],
        storeDoubles: [
          "fd0c00000000e0ffef4000000000e0ffef40211afd0c00000000000000000000000000000000211bfd0c00000000000038430000000000003843211cfd0c000108090a0b0c0d0e0f000102030405211d",
          "2002201a201b200afdf701fdf601201cfdf001201dfd0efd5a020000",
        ],
      },
      u32: {
        splat: ["2007fc06a7fd11210c2008fc06a7fd11210d"],
        formulas: {
          add: ["", "200a200b200afd4dfdb701fdae01210a"],
          sub: ["", "200a200b200afdb701fdb101210a"],
          mul: [
            "fd0c000000000000000000000000000000002116",
            "200a200bfdde01200a200bfddf01fd0d0001020308090a0b1011121318191a1b200a200bfdde01200a200bfddf01fd0d040506070c0d0e0f141516171c1d1e1f2016fd38fd50210a",
          ],
          min: ["", "200a200bfdb701210a"],
          max: ["", "200a200bfdb901210a"],
          absDiff: ["", "200a200bfdb901200a200bfdb701fdb101210a"],
          addNumber: ["", "200a200c200afd4dfdb701fdae01210a"],
          subNumber: ["", "200a200c200afdb701fdb101210a"],
          mulNumber: [
            "fd0c000000000000000000000000000000002116",
            "200a200cfdde01200a200cfddf01fd0d0001020308090a0b1011121318191a1b200a200cfdde01200a200cfddf01fd0d040506070c0d0e0f141516171c1d1e1f2016fd38fd50210a",
          ],
          minNumber: ["", "200a200cfdb701210a"],
          maxNumber: ["", "200a200cfdb901210a"],
          absDiffNumber: ["", "200a200cfdb901200a200cfdb701fdb101210a"],
          clamp: ["", "200a200cfdb901200dfdb701210a"],
          convert: ["", "200a210a"],
        },
        folds: {
          sum: [
            "",
            "200e200afdc901200afdca01fdce01fdce01210e",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          dot: [
            "fd0cffffffff00000000ffffffff000000002116",
            "200e200a200bfdde012016fd4efdce01210e200e200a200bfddf012016fd4efdce01210e200f200a200bfdde014120fdcd01fdce01210f200f200a200bfddf014120fdcd01fdce01210f",
            "4100200efd1d00200efd1d017cb944000000000000f03fa23903004108200ffd1d00200ffd1d017cb944000000000000f041a2390300",
          ],
          extent: [
            "2000fd00040021102000fd0004002111",
            "2010200afdb70121102011200afdb9012111",
            "41002010fd0b040041102011fd0b0400",
          ],
        },
        saturate: ["", ""],
        loadWords: ["fd0cffffff7fffffff7fffffff7fffffff7f2112", "2000fd0004002012fdb701210a"],
        storeWords: ["fd0c00000000000000000000000000000000211a", "2002200a201afdb801fd0b0400"],
        loadDoublesOfA: ["", "2000fd5d0300fdff01210a"],
        loadDoublesOfB: ["", "2001fd5d0300fdff01210b"],
        storeDoubles: [
          "fd0c0000e0ffffffef410000e0ffffffef41211afd0c00000000000000000000000000000000211bfd0c00000000000038430000000000003843211cfd0c0001020308090a0b0c0d0e0f00010203211d",
          "2002201a201b200afdf701fdf601201cfdf001201dfd0efd5b030000",
        ],
      },
    },
  };
}
