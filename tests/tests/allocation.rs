//! What allocates, and how much.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Write as _;
use std::io::{BufWriter, Write};

use cb_areas::mvs::lda::{Lda, Ldaflgs};
use cb_areas::mvs::lle::Lle;
use cb_areas::storage::{Image, Storage};
use cb_areas::{Addr31, ControlBlock, Text};
use cb_dump::{DumpFile, Options, SpaceId};

struct Counting;

thread_local! {
    static ALLOCATED: Cell<usize> = const { Cell::new(0) };
}

// SAFETY: every call goes straight to the system's allocator. A test cannot count allocations in safe code.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The bytes that `work` asks for in all, whether or not it gives them back.
fn allocated(work: impl FnOnce()) -> usize {
    let before = ALLOCATED.get();
    work();
    ALLOCATED.get() - before
}

#[test]
fn the_counter_counts() {
    assert_eq!(allocated(|| drop(std::hint::black_box(vec![0_u8; 100]))), 100);
}

#[test]
fn views_getters_setters_the_formatter_and_chains_allocate_nothing() {
    let mut text = String::with_capacity(1 << 16);
    let bytes = allocated(|| {
        let mut storage = [0; 600];
        let lda = Lda::mut_from_prefix(&mut storage).unwrap();
        lda.set_ldaid(Text::new("LDA").unwrap());
        lda.set_ldasqat(Addr31::new(0x1100).unwrap());
        lda.set_ldaflgs(lda.ldaflgs() | Ldaflgs::LDADEFER);
        assert!(lda.ldaid() == "LDA" && lda.ldaflgs().contains(Ldaflgs::LDADEFER));
        write!(text, "{}", lda.format()).unwrap();
        let image = Image::new(0x1000, &storage);
        assert_eq!(image.view_at::<Lda>(0x1000).unwrap().get(Lda::LDASQAT).unwrap().address(), 0x1100);
        assert_eq!(image.chain(0x1004, Lle::LLECHN).count(), 2);
    });
    assert_eq!((bytes, text.contains("LDADEFER")), (0, true));
}

#[test]
fn a_repeat_of_two_gigabytes_costs_no_memory() {
    let listing = format!(
        " 00000000 {0}   {0}  *{1}*\n LINES 00000020-7FFFFFE0  SAME AS ABOVE",
        "01020304 ".repeat(4),
        ".".repeat(32)
    );
    let bytes = allocated(|| {
        let file = DumpFile::from_bytes(listing.into(), &Options::default()).unwrap();
        let lle = file.first().storage().unwrap().view_at::<Lle>(0x7FFF_FFF1).unwrap();
        assert_eq!(lle.get(Lle::LLECHN).unwrap().raw(), 0x0203_0401);
    });
    assert!(bytes < 100_000, "{bytes}");
}

#[test]
#[ignore = "writes a file of 1 GiB"]
fn formatting_a_block_from_a_gigabyte_dump_allocates_under_50_mb() {
    const RECORDS: u64 = (1 << 30) / 4160 + 1;
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("gigabyte.dump");
    let mut writer = BufWriter::new(std::fs::File::create(&path).unwrap());
    let mut record = [0; 4160];
    record[..4].copy_from_slice(b"\xC4\xD9\xF2\x40");
    record[0x0F] = 0x32;
    record[64..68].copy_from_slice(b"\xD3\xC4\xC1\x40");
    // Scattered pages, some of them twice, are the most that the index has to hold.
    for index in 0..RECORDS {
        record[0x14..0x1C].copy_from_slice(&(index * 7919 % (RECORDS - 100) * 8192).to_be_bytes());
        writer.write_all(&record).unwrap();
    }
    writer.flush().unwrap();
    let bytes = allocated(|| {
        let file = DumpFile::open(&path).unwrap();
        let lda = file.first().space(SpaceId::Asid(0x32)).unwrap().view_at::<Lda>(7919 * 8192).unwrap();
        assert!(lda.format().to_string().contains("'LDA'"));
    });
    std::fs::remove_file(path).unwrap();
    println!("allocated {bytes} bytes");
    assert!(bytes < 50_000_000, "{bytes}");
}
