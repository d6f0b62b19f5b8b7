#!/bin/sh
# Installs the modules, then builds and runs a new project that depends on one voice alone.
set -eu
cd "$(dirname "$0")/../.."
mvn -B -q -DskipTests -DskipITs install

project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
cp -R src/checks/consumer/. "$project"
cd "$project"
mvn -B -q compile dependency:copy-dependencies
java -cp 'target/classes:target/dependency/*' Speak
[ "$(wc -c < ola.wav)" -gt 32000 ]
echo "The new project wrote $(wc -c < ola.wav) bytes of speech with: $(ls target/dependency | xargs)"
