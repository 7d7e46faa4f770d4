//! Counts the words that proconio splits. The suite's root lets `source` stand in for
//! `proconio::source` in the compiled-in program; every call is passed on to the real one.

use std::cell::Cell;

thread_local! {
    static WORDS_SPLIT: Cell<usize> = const { Cell::new(0) };
}

pub fn words_split_during(action: impl FnOnce()) -> usize {
    WORDS_SPLIT.set(0);
    action();
    WORDS_SPLIT.get()
}

pub mod source {
    pub use real_proconio::source::Source;

    pub mod once {
        use crate::support::spy::WORDS_SPLIT;
        use real_proconio::source::{Source, once};
        use std::io::BufRead;

        pub struct OnceSource<R: BufRead>(once::OnceSource<R>);

        impl<R: BufRead> OnceSource<R> {
            pub fn new(reader: R) -> Self {
                Self(once::OnceSource::new(reader))
            }
        }

        impl<R: BufRead> Source<R> for OnceSource<R> {
            fn next_token(&mut self) -> Option<&str> {
                self.0.next_token().inspect(|_| WORDS_SPLIT.set(WORDS_SPLIT.get() + 1))
            }

            fn is_empty(&mut self) -> bool {
                self.0.is_empty()
            }
        }
    }
}
