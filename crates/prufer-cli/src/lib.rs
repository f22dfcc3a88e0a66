//! The prufer program: encode, decode, count, sample and draw trees and hypertrees.
