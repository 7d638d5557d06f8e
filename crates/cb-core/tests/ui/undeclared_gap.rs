use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 12)]
struct BlockMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 8)] // mistake
    second: u32,
}

#[derive(ControlBlock)]
#[cb(view = Skipping, size = 12)]
struct SkippingMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 8, org = first + 8)] // mistake
    second: u32,
}

fn main() {
    let _ = Block::zeroed().first();
}
