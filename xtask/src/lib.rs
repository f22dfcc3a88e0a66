//! Makes the example in the workspace's README a doctest.

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
