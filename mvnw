#!/bin/sh
# Runs the pinned Maven. On first use, any installed Maven fetches it as an ordinary artifact.
set -eu
version=3.9.16
cache="${MVNW_CACHE:-$HOME/.m2/dist}"
home="$cache/apache-maven-$version"
if [ ! -x "$home/bin/mvn" ]; then
  command -v mvn >/dev/null || {
    echo "weldbench: Maven is missing: install it (Debian, Ubuntu: apt install maven)." >&2
    exit 2
  }
  mkdir -p "$cache"
  tmp=$(mktemp -d "$cache/tmp.XXXXXX")
  trap 'rm -rf "$tmp"' EXIT
  # Run outside the project: an old Maven must not load .mvn/extensions.xml.
  (cd "$tmp" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 \
    && tar xzf apache-maven-*.tar.gz)
  mv "$tmp/apache-maven-$version" "$home"
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"
