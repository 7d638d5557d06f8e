use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 8)]
struct BlockMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 4)]
    second: u32,
}

#[repr(C)]
struct Mine {
    first: u16,
    second: u16,
}

assert_layout!(Mine => Block { second: SECOND, .. }); // mistake
assert_layout!(Mine => Block { first: FIRST, .. }); // mistake
assert_layout!(Mine => Block {}); // mistake
const _: () = assert!(Block::SECOND.offset() == 2); // mistake

fn main() {}
