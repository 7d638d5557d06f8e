use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 1)]
struct BlockMap {
    #[cb(at = 0)]
    #[bit(WIDE = 0x100)] // mistake
    first: Flags<First>,
}

fn main() {
    let _ = Block::zeroed().first().contains(First::WIDE);
}
