use cb_core::storage::{Image, Storage};
use cb_core::*;

/// Counts its offsets from its prefix, as OS/VS2 does.
#[derive(ControlBlock)]
#[cb(view = Task, size = 12, prefix = 4)]
struct TaskMap {
    #[cb(at = 0)]
    saved: u32,
    #[cb(at = 4, to = Task)]
    next: Addr24Word,
    #[cb(at = 8)]
    count: u32,
    #[cb(at = 12)]
    list: Tail<u16>,
}

/// Each byte holds its address, and every address that ends in 6 is a hole.
struct Holes;

impl Storage for Holes {
    fn read(&self, address: u64, buffer: &mut [u8]) -> usize {
        let addresses = (address..=u64::MAX).take_while(|address| address % 16 != 6);
        buffer.iter_mut().zip(addresses).map(|(byte, address)| *byte = address as u8).count()
    }
}

#[test]
fn a_view_allows_for_the_prefix_and_follows_pointers_past_their_flags() {
    let image = Image::new(0x100, &[0, 0, 0, 7, 0xFF, 0, 1, 0x0C, 0, 0, 0, 8, 0x80, 0, 0, 0]);
    let first = image.view_at::<Task>(0x104).unwrap();
    assert_eq!((first.whole().unwrap().saved(), Task::NEXT.offset(), Task::NEXT.displacement()), (7, 4, 0));
    assert_eq!(first.element_address(Task::LIST, 2), Some(0x110));
    let second = first.follow(Task::NEXT_LINK).unwrap();
    assert_eq!((second.address(), second.get(Task::SAVED), second.get(Task::COUNT).is_ok()), (0x10C, Ok(8), false));
    assert_eq!(second.follow(Task::NEXT_LINK).unwrap_err(), Error::NullPointer { block: "TASK", field: "NEXT" });
    assert_eq!(
        image.view_at::<Task>(0x200).unwrap_err(),
        Error::NoStorage { block: "TASK", address: 0x200, needed: 12 }
    );
}

#[test]
fn fields_on_both_sides_of_a_hole_are_present() {
    let storage: &dyn Storage = &Holes;
    let task = Storage::view_at::<Task>(&storage, 0x14).unwrap();
    assert_eq!((task.get(Task::SAVED), task.get(Task::COUNT)), (Ok(0x1011_1213), Ok(0x1819_1A1B)));
    assert!(matches!(task.get(Task::NEXT), Err(Error::Absent { needed: 4, present: 3, .. })));
}

#[test]
fn addresses_do_not_wrap() {
    assert!(Holes.view_at::<Task>(0).unwrap().get(Task::SAVED).is_err());
    let top = Holes.view_at::<Task>(u64::MAX - 3).unwrap();
    assert!(top.get(Task::NEXT).is_ok() && top.get(Task::COUNT).is_err() && top.address_of(Task::COUNT).is_none());
}
