//! The clause database, with all literals in one arena.

use super::{Literal, Source};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ClauseId(u32);

impl ClauseId {
    fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy)]
struct Header {
    start: u32,
    end: u32,
    source: Source,
    /// Literal block distance (LBD): how many decision levels it spanned when learnt, or 0 if given.
    lbd: u32,
    last_used: u32,
}

#[derive(Default)]
pub struct Clauses {
    headers: Vec<Header>,
    literals: Vec<Literal>,
    /// Counts the clauses ever added.
    clock: u32,
}

impl Clauses {
    /// Clauses with no higher LBD than this are kept for good.
    const PERMANENT_LBD: u32 = 3;

    pub fn add(&mut self, literals: &[Literal], source: Source, lbd: u32) -> ClauseId {
        let start = self.literals.len() as u32;
        self.literals.extend(literals);
        self.clock = self.clock.wrapping_add(1);
        let end = self.literals.len() as u32;
        self.headers.push(Header { start, end, source, lbd, last_used: self.clock });
        ClauseId(self.headers.len() as u32 - 1)
    }

    pub fn literals(&self, clause: ClauseId) -> &[Literal] {
        let Header { start, end, .. } = self.headers[clause.index()];
        &self.literals[start as usize..end as usize]
    }

    pub fn literals_mut(&mut self, clause: ClauseId) -> &mut [Literal] {
        let Header { start, end, .. } = self.headers[clause.index()];
        &mut self.literals[start as usize..end as usize]
    }

    pub fn source(&self, clause: ClauseId) -> Source {
        self.headers[clause.index()].source
    }

    /// Notes that the clause took part in a conflict.
    pub fn touch(&mut self, clause: ClauseId) -> Source {
        self.headers[clause.index()].last_used = self.clock;
        self.source(clause)
    }

    /// Drops the less recently used half of the clauses of high LBD, and gives the new ids of the rest.
    pub fn reduce(&mut self) -> impl Iterator<Item = ClauseId> + use<> {
        let removable = self.headers.iter().filter(|header| header.lbd > Self::PERMANENT_LBD);
        let mut times: Vec<_> = removable.map(|header| header.last_used).collect();
        times.sort_unstable();
        let median = times.get(times.len() / 2).copied().unwrap_or(0);
        self.headers
            .retain(|header| header.lbd <= Self::PERMANENT_LBD || header.last_used >= median);
        let mut next = 0;
        for header in &mut self.headers {
            self.literals.copy_within(header.start as usize..header.end as usize, next as usize);
            let length = header.end - header.start;
            header.start = next;
            header.end = next + length;
            next = header.end;
        }
        self.literals.truncate(next as usize);
        (0..self.headers.len() as u32).map(ClauseId)
    }

    pub fn clear_sources(&mut self) {
        for header in &mut self.headers {
            header.source = Source::GIVEN;
        }
    }
}
