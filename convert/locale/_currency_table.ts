// The currencies, kept here because each runtime's `Intl` lists other ones.

/** The ISO 4217 codes in use. */
export const CURRENT_CODES = `
  AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN
  BZD CAD CDF CHF CLP CNY COP CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL
  GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF
  KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR
  MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG
  SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD
  UYU UZS VED VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG ZWL`;

/** The codes of funds, metals and former currencies. They count in capitals only. */
export const RARE_CODES = `
  ADP AFA ALK AOK AON AOR ARA ARL ARM ARP ATS AZM BAD BAN BEC BEF BEL BGL BGM BGO BOL BOP BOV BRB
  BRC BRE BRN BRR BRZ BUK BYB BYR CHE CHW CLE CLF CNH CNX COU CSD CSK CYP DDM DEM ECS ECV EEK ESA
  ESB ESP FIM FRF GEK GHC GNS GQE GRD GWE GWP HRD IEP ILP ILR ISJ ITL KRH KRO LTL LTT LUC LUF LUL
  LVL LVR MAF MCF MDC MGF MKN MLF MRO MTL MTP MVP MXP MXV MZE MZM NIC NLG PEI PES PLZ PTE RHD ROL
  RUR SDD SDP SIT SKK SRG STD SUR TJR TMM TPE TRL UAK UGS USN USS UYI UYP UYW VEB VEF VNN XAD XAG
  XAU XBA XBB XBC XBD XDR XEU XFO XFU XPD XPT XRE XSU XTS XUA XXX YDD YUD YUM YUN YUR ZAL ZMK ZRN
  ZRZ ZWD ZWR`;

/** Current codes that count in capitals only, because they are also words or other units. */
export const WORD_LIKE_CODES =
  "ALL AMD BAM BOB BTN COP CRC CUP CVE GEL KGS MAD MOP PEN PHP SOS TOP TRY";

/** The currencies that are written with `$`. */
export const DOLLAR_SIGN_CODES = `
  USD ARS AUD BBD BMD BND BRL BSD BZD CAD CLP COP CUC CUP CVE DOP FJD GYD HKD JMD KYD LRD MOP MXN
  NAD NIO NZD SBD SGD SRD TOP TTD TWD UYU WST XCD ZWG ZWL`;

/**
 * The other symbols and words, under the codes that they may stand for. A name in lower case matches
 * in any case. One with a capital matches only as it is, since `Ft` is money and `ft` is not. The
 * point that may end a word is left out.
 */
export const CURRENCY_NAMES: Readonly<Record<string, readonly string[]>> = {
  AED: ["د.إ", "دإ"],
  "AED JOD": ["د.ا"],
  "AED MAD": ["dh", "dhs", "dirham", "dirhams", "درهم"],
  AFN: ["؋"],
  ALL: ["lek", "lekë"],
  AMD: ["֏", "դր", "դրամ"],
  "ANG AWG": ["ƒ"],
  AOA: ["kz"],
  AZN: ["₼", "manat"],
  BAM: ["KM"],
  BDT: ["৳", "tk", "taka", "টাকা"],
  BGN: ["лв", "лев", "лева", "lv", "leva"],
  BHD: ["BD", "د.ب"],
  "BHD DZD IQD JOD KWD LYD RSD TND": ["dinar", "dinars", "دينار"],
  BIF: ["FBu"],
  "BOB VES": ["bs"],
  BRL: ["r$", "reais"],
  "BWP PHP": ["P", "pula"],
  "BYN ETB": ["Br"],
  "CAD NIO": ["C$"],
  CHF: ["sfr", "franken", "franchi"],
  "CHF XAF XOF XPF": ["fr", "frs", "franc", "francs"],
  CNY: ["rmb", "yuan", "人民币"],
  "CNY TWD HKD": ["元", "圆", "圓"],
  CRC: ["₡"],
  CZK: ["kč", "kc", "korun"],
  DEM: ["DM"],
  DJF: ["Fdj"],
  DKK: ["dkr"],
  "DKK ISK NOK SEK": ["kr", "krone", "kroner", "krona", "kronor", "króna", "krónur"],
  DOP: ["RD$"],
  DZD: ["دج", "د.ج"],
  EGP: ["E£", "LE", "L.E", "جنيه", "ج.م"],
  ERN: ["Nfk"],
  EUR: ["€", "euro", "euros", "eura", "eurot", "euroa", "euró", "eurų", "евро", "євро", "ευρώ"],
  GBP: ["stg"],
  "GBP EGP FKP GIP LBP SHP SSP SYP": ["£", "￡"],
  GEL: ["₾", "ლარი", "lari"],
  GHS: ["₵", "GH₵", "GH¢", "cedis"],
  GNF: ["FG"],
  GTQ: ["Q"],
  HNL: ["lps"],
  "HNL MDL": ["L"],
  HRK: ["kn", "kuna"],
  HUF: ["Ft", "forint"],
  IDR: ["rp", "rupiah"],
  ILS: ["₪", "nis", 'ש"ח', "ש״ח", "שח"],
  INR: ["₹"],
  "INR LKR MUR NPR PKR SCR": ["₨", "rs", "Re", "rupee", "rupees", "रु", "रू", "र", "रुपये"],
  IQD: ["د.ع"],
  "IRR OMR QAR SAR YER": ["﷼", "ریال", "ريال", "rial", "riyal", "riyals"],
  // The toman is ten rials, and has only this unofficial code.
  IRT: ["تومان"],
  JOD: ["JD", "د.أ"],
  JPY: ["円", "yen"],
  "JPY CNY": ["¥", "￥"],
  KES: ["ksh", "kshs"],
  KGS: ["⃀", "сом"],
  KHR: ["៛"],
  KMF: ["CF"],
  "KRW KPW": ["₩", "￦", "원"],
  KWD: ["KD", "د.ك", "دك"],
  KZT: ["₸", "тг", "тенге", "теңге"],
  LAK: ["₭"],
  LBP: ["L£", "ل.ل"],
  LYD: ["LD", "د.ل"],
  MAD: ["د.م"],
  MGA: ["Ar"],
  MKD: ["ден", "денари"],
  MMK: ["Ks", "kyat"],
  "MMK PGK ZMW": ["K"],
  MNT: ["₮"],
  MRU: ["أ.م", "ا.م"],
  MVR: ["Rf"],
  "MXN ARS CLP COP DOP PHP UYU": ["peso", "pesos"],
  MYR: ["rm", "ringgit"],
  NGN: ["₦", "naira"],
  NOK: ["nkr"],
  NPR: ["नेरू"],
  OMR: ["ر.ع"],
  PAB: ["b/."],
  PEN: ["s/", "s/.", "soles"],
  PHP: ["₱", "Php", "PhP"],
  PLN: ["zł", "zl", "złoty", "złote", "złotych"],
  PYG: ["₲", "Gs"],
  QAR: ["QR", "ر.ق"],
  "RON MDL": ["lei", "leu"],
  RSD: ["дин", "динара", "din", "dinara"],
  RUB: ["₽"],
  "RUB BYN": ["р", "руб", "рубль", "рубля", "рублей"],
  RWF: ["RF", "frw"],
  SAR: ["SR", "ر.س", "رس"],
  SDG: ["ج.س"],
  SEK: ["skr"],
  STN: ["Db"],
  SYP: ["ل.س"],
  THB: ["฿", "baht", "บาท"],
  TND: ["DT", "د.ت"],
  TOP: ["T$"],
  TRY: ["₺", "tl", "lira"],
  TWD: ["NT$"],
  TZS: ["tsh"],
  UAH: ["₴", "грн", "гривня", "гривні", "гривень", "grn"],
  UGX: ["ush"],
  "USD AUD CAD HKD NZD SGD": ["dollar", "dollars", "dólar", "dólares"],
  UYU: ["$U"],
  UZS: ["сум", "сўм", "so'm", "soʻm"],
  VND: ["₫", "đ", "vnđ", "đồng"],
  "XAF XOF": ["cfa", "fcfa", "F CFA"],
  XCD: ["EC$"],
  XCG: ["Cg"],
  XPF: ["CFPF"],
  YER: ["ر.ي"],
  ZAR: ["R", "rand"],
  ZMW: ["ZK"],
};
