#!/bin/sh
# How working.lkb and packed.lkb were made: make.sh PATH/TO/lexkb. They stand for the files that users
# have, so they are never made again. A new format version gets a copy of this folder.
set -eu
lexkb=$(realpath "$1")
cd "$(dirname "$0")"
if [ -e working.lkb ] || [ -e packed.lkb ]; then
  echo "the fixtures exist, and must stay as they are" >&2
  exit 1
fi

"$lexkb" import working.lkb sources/*

# The edit stays pending, as a user's may. The paths lose this machine's folders, and small pages
# spare the room that a hundred short tables would waste.
sqlite3 -bail working.lkb "
  DELETE FROM forms WHERE form = 'zilelor';
  UPDATE source_paths SET path = substr(path, instr(path, '/sources/') + 1);
  UPDATE section_files SET path = substr(path, instr(path, '/sources/') + 1);
  PRAGMA page_size = 1024;
  VACUUM"

"$lexkb" pack working.lkb packed.lkb
