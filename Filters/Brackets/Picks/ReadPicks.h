#pragma once

// The two shapes of a table of picks. In both, a player who names somebody unknown, or a game that
// a bye takes away, is set aside. If that is so of every player, they throw InputError.

#include "Pool.h"
#include "Roles.h"

namespace espalier {

/// Reads one pick from each row; `players` may be empty if there is only one. A row with no
/// competitor is no pick. Throws InputError for an unknown round.
Pool ReadPool(const Bracket& bracket, const TextColumn& players, const TextColumn& rounds,
              const TextColumn& competitors, Warnings& warnings);

/// Reads a row for each player, with a column for each game or round. Of two rows with one name,
/// the later counts.
Pool ReadForm(const Bracket& bracket, const Table& form, const Roles& roles, Warnings& warnings);

}  // namespace espalier
