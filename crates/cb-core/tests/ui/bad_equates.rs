use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 9)]
struct BlockMap {
    #[cb(at = 0)]
    #[equ(LENGTH: usize = 8, bytes)] // mistake
    first: Bytes<9>,
}

#[derive(ControlBlock)]
#[cb(view = Doublewords, size = 9)]
struct DoublewordsMap {
    #[cb(at = 0)]
    #[equ(LENGTH: usize = 1, doublewords)] // mistake
    first: Bytes<9>,
}

#[derive(ControlBlock)]
#[cb(view = Syntax, size = 1)]
struct SyntaxMap {
    #[cb(at = 0)]
    #[equ(UNTYPED = 3)] // mistake
    #[equ(NAME = "A", bytes)] // mistake
    #[equ(EMPTY = "")] // mistake
    first: u8,
}

fn main() {
    let _ = Block::zeroed().first();
}
