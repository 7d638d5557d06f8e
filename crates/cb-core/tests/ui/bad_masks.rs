use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 2)]
struct BlockMap {
    #[cb(at = 0)]
    #[bit(ZERO = 0)] // mistake
    #[number(SPLIT = 0x90)] // mistake
    #[code(OUTSIDE = 0x10, under = 0xE0)] // mistake
    #[code(LONG = "AB")] // mistake
    #[bit(UNDER = 1, under = 3)] // mistake
    #[bit("A B" = 1)] // mistake
    first: Flags<First>,
    #[cb(at = 1)]
    #[bit(STRAY = 0x80)] // mistake
    second: u8,
}

#[derive(ControlBlock)]
#[cb(view = Many, size = 1)]
struct ManyMap {
    #[cb(at = 0)]
    #[bit(
        B0 = 1; B1 = 1; B2 = 1; B3 = 1; B4 = 1; B5 = 1; B6 = 1; B7 = 1; B8 = 1; B9 = 1; B10 = 1; B11 = 1; B12 = 1;
        B13 = 1; B14 = 1; B15 = 1; B16 = 1; B17 = 1; B18 = 1; B19 = 1; B20 = 1; B21 = 1; B22 = 1; B23 = 1; B24 = 1;
        B25 = 1; B26 = 1; B27 = 1; B28 = 1; B29 = 1; B30 = 1; B31 = 1; B32 = 1; B33 = 1; B34 = 1; B35 = 1; B36 = 1;
        B37 = 1; B38 = 1; B39 = 1; B40 = 1; B41 = 1; B42 = 1; B43 = 1; B44 = 1; B45 = 1; B46 = 1; B47 = 1; B48 = 1;
        B49 = 1; B50 = 1; B51 = 1; B52 = 1; B53 = 1; B54 = 1; B55 = 1; B56 = 1; B57 = 1; B58 = 1; B59 = 1; B60 = 1;
        B61 = 1; B62 = 1; B63 = 1; B64 = 1; B65 = 1; B66 = 1; B67 = 1; B68 = 1; B69 = 1; B70 = 1; B71 = 1; B72 = 1;
        B73 = 1; B74 = 1; B75 = 1; B76 = 1; B77 = 1; B78 = 1; B79 = 1; B80 = 1; B81 = 1; B82 = 1; B83 = 1; B84 = 1;
        B85 = 1; B86 = 1; B87 = 1; B88 = 1; B89 = 1; B90 = 1; B91 = 1; B92 = 1; B93 = 1; B94 = 1; B95 = 1; B96 = 1;
        B97 = 1; B98 = 1; B99 = 1; B100 = 1; B101 = 1; B102 = 1; B103 = 1; B104 = 1; B105 = 1; B106 = 1; B107 = 1;
        B108 = 1; B109 = 1; B110 = 1; B111 = 1; B112 = 1; B113 = 1; B114 = 1; B115 = 1; B116 = 1; B117 = 1; B118 = 1;
        B119 = 1; B120 = 1; B121 = 1; B122 = 1; B123 = 1; B124 = 1; B125 = 1; B126 = 1; B127 = 1;
    )]
    #[bit(B128 = 1)] // mistake
    flags: Flags<Named>,
}

fn main() {
    let _ = Block::zeroed().first();
}
