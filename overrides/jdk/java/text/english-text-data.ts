// What JDK 17 prints, recorded by `npm run locales -- record`. Do not edit.

import type { VariantTable } from "./variant-table.ts";

export const ENGLISH_TEXT: VariantTable = [
  [
    "",
    0,
    "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Sun|Mon|Tue|Wed|Thu|Fri|Sat|Sun|Mon|Tue|Wed|Thu|Fri|Sat|BCE|CE|AM|PM|y MMMM d, EEEE|y MMMM d|y MMM d|y-MM-dd|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm| | | | ",
  ],
  [
    "",
    0,
    "January|February|March|April||June|July|August|September|October|November|December|||||||||||||Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday||||||||BC|AD|||EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy|h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a| 'at' | 'at' |, |, ",
  ],
  [
    "001 AG BB BM BS CY DM ER FJ FM GD GH GM GY JM KI KN KY LC LR LS MO MW MY NA PG PH PW SB SD SL SS SZ TC TO TT VC VG VU WS ZM",
    1,
    "||||||||||||||||||||||||||||||||||||||||am|pm|EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y",
  ],
  [
    "150 AI AT CC CH CK CM CX DE DG FK GG GI IM IO JE KE MG MS MU NF NG NL NR NU PN RW SC SH SI SX TK TV TZ UG",
    2,
    "||||||||||||||||||||||||||||||||||||||||||||||HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm",
  ],
  ["AE", 2, "||||||||||||||||||||||||||||||||||||||||AM|PM"],
  ["AU", 2, "|||||||||||||||||June|July||Sept|||||||||||||||||||||||||d/M/yy"],
  ["BE", 3, "||||||||||||||||||||||||||||||||||||||||||||dd MMM y|dd/MM/yy"],
  ["BI", 1, "||||||||||||||||||||||||||||||||||||||||||||||HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm"],
  ["BW", 6, "||||||||||||||||||||||||||||||||||||||||||EEEE, dd MMMM y|dd MMMM y"],
  ["BZ", 8, "||||||||||||||||||||||||||||||||||||||||||||dd-MMM-y"],
  [
    "CA",
    1,
    "||||||||||||Jan.|Feb.|Mar.|Apr.||Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.||||||||Sun.|Mon.|Tue.|Wed.|Thu.|Fri.|Sat.|||a.m.|p.m.||||y-MM-dd",
  ],
  ["DK", 2, "||||||||||||||||||||||||||||||||||||||||||||||HH.mm.ss zzzz|HH.mm.ss z|HH.mm.ss|HH.mm"],
  ["FI", 2, "||||||||||||||||||||||||||||||||||||||||||||||H.mm.ss zzzz|H.mm.ss z|H.mm.ss|H.mm"],
  ["GB", 3, "||||||||||||||||||||Sept"],
  ["HK", 2, "|||||||||||||||||||||||||||||||||||||||||||||d/M/y"],
  ["IE", 3, "||||||||||||||||||||||||||||||||||||||||a.m.|p.m.|EEEE d MMMM y"],
  ["IL", 2, "||||||||||||||||||||||||||||||||||||||||||||||H:mm:ss zzzz|H:mm:ss z|H:mm:ss|H:mm"],
  ["IN", 2, "||||||||||||||||||||||||||||||||||||||||||EEEE, d MMMM, y||dd-MMM-y|dd/MM/yy"],
  ["MT", 6, "|||||||||||||||||||||||||||||||||||||||||||dd MMMM y||dd/MM/y"],
  ["NZ", 2, "||||||||||||||||||||||||||||||||||||||||||||d/MM/y|d/MM/yy"],
  ["PK", 2, "||||||||||||||||||||||||||||||||||||||||||||dd-MMM-y"],
  ["SE", 3, "|||||||||||||||||||||||||||||||||||||||||||||y-MM-dd"],
  ["SG", 2, "|||||||||||||||||||||||||||||||||||||||||||||d/M/yy"],
  ["ZA", 8, "|||||||||||||||||||||||||||||||||||||||||||||y/MM/dd"],
  ["ZW", 8, "||||||||||||||||||||||||||||||||||||||||||||dd MMM,y|d/M/y"],
];
