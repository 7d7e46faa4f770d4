//! The shortcut for lines that hold one monster.

mod agreement;
mod reach;
