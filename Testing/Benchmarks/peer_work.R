# The peers in R. The arguments are a name from `peers`, and those of its function.
# worker.py describes the requests.

checksum <- function(column) {
  if (is.character(column)) column <- nchar(column)
  sum(column * ((seq_along(column) - 1) %% 7 + 1), na.rm = TRUE)
}

peers <- list(
  fread = function(path, threads) {
    data.table::setDTthreads(as.integer(threads))
    list(run = function() data.table::fread(path, showProgress = FALSE),
         answer = function(table) sapply(table, checksum))
  },
  phangorn = function(first, second) {
    loadNamespace("phangorn")
    trees <- lapply(c(first, second), ape::read.tree)
    list(run = function() phangorn::RF.dist(trees[[1]], trees[[2]]), answer = identity)
  },
  ape = function(path) {
    loadNamespace("ape")
    list(run = function() ape::read.tree(path),
         answer = function(tree) c(ape::Ntip(tree) + tree$Nnode, sum(tree$edge.length)))
  })

arguments <- commandArgs(TRUE)
requests <- file("stdin", "r")
while (length(line <- readLines(requests, 1))) {
  reply <- NULL
  switch(sub(" .*", "", line),
    pid = reply <- Sys.getpid(),
    prepare = work <- do.call(peers[[arguments[1]]], as.list(arguments[-1])),
    clear = { result <- NULL; gc() },
    run = result <- work$run(),
    answer = reply <- work$answer(result))
  cat("=", sprintf("%.17g", as.numeric(reply)), "\n")
  flush(stdout())
}
