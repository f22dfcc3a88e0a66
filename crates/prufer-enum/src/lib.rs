//! Count, list, rank, sample and exhaustively check labelled trees and hypertrees.
