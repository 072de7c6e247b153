#!/usr/bin/env bash
# Clones the last commit by its git URL into the given folder, then uses the tool and the library as their users would.
set -euo pipefail

repository=$(realpath "$(dirname "$0")/..")
cd "$1"
git clone --quiet "file://$repository" clone
network=${HEIDER_DATA:+$HEIDER_DATA/clean/bitcoin-otc.csv}
cp "${network:-clone/examples/rivals-and-brokers.csv}" network.csv
cp clone/examples/three-guilds.csv guilds.csv
cp -r clone/tests/stored stored
(cd clone && dotnet pack --verbosity quiet)
mv clone/artifacts packages
rm -rf clone

# build FOLDER SOURCE PACKAGES PACKAGE...: builds a user's program into FOLDER/out.
build() {
  mkdir "$1"
  cp "$2" "$1/Program.cs"
  cat > "$1/user.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <RuntimeIdentifier>\$(NETCoreSdkRuntimeIdentifier)</RuntimeIdentifier>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <NuGetAudit>false</NuGetAudit>
    <RunAnalyzers>false</RunAnalyzers>
    <RestoreAdditionalProjectSources>$PWD/$3</RestoreAdditionalProjectSources>
    <RestorePackagesPath>$PWD/$3-cache</RestorePackagesPath>
    <RestoreFallbackFolders>$PWD/dependencies</RestoreFallbackFolders>
  </PropertyGroup>
  <ItemGroup>$(printf '<PackageReference Include="%s" Version="*" />' "${@:4}")</ItemGroup>
</Project>
XML
  dotnet build "$1" --output "$1/out" --verbosity quiet
}

# Each set of packages is unpacked into a folder of its own, so that another Heider of the same version number cannot
# stand in. Everything else is borrowed from the machine's package folder, which saves fetching it again.
mkdir dependencies
machine_packages=$(dotnet nuget locals global-packages --list | sed 's/^global-packages: //')
find "$machine_packages" -mindepth 1 -maxdepth 1 ! -name 'heider*' -exec ln -s -t dependencies {} +

echo "-- the installed tool"
dotnet tool install Heider.Cli --source packages --tool-path tool
tool/heider assess network.csv | grep '^The block model of Gallo'
tool/heider camps guilds.csv | grep '^Three camps'
tool/heider generate random --nodes 16 --p-positive 0.45 --p-negative 0.35 --out random.csv
tool/heider frustration random.csv --exact | grep ', proved\.$'

echo "-- a program writes the same JSON and report as the tool"
cat > comparing.cs <<'CS'
using Heider;

var network = SignedNetwork.Read("guilds.csv");
Console.WriteLine(network.Assess().Verdict);

var comparison = network.Compare();
File.WriteAllText("program.json", comparison.ToJson());
using var page = new StreamWriter("program.html");
Report.Of(comparison, commandLine: args[0]).WriteHtml(page);
CS
build comparing comparing.cs packages Heider.Reports
compare=(compare guilds.csv --json --report tool.html --seed 1)
tool/heider "${compare[@]}" > tool.json
dotnet comparing/out/user.dll "heider ${compare[*]}" | grep -x Weak
diff tool.json program.json
cmp tool.html program.html

# released VERSION COMMIT PACKAGE...: holds today's packages to the program that is stored for a release.
released() {
  local source=stored/release-$1/Program.cs release=release-$1 before=before-$1 after=after-$1
  echo "-- a program written for $1"
  mkdir "$release"
  git -C "$repository" archive "$2" | tar -x -C "$release"
  for package in "${@:3}"; do
    (cd "$release" && dotnet pack "src/$package" --verbosity quiet -p:RunAnalyzers=false)
  done
  (cd "$release" && dotnet pack src/Heider --verbosity quiet --no-build)
  build "$before" "$source" "$release/artifacts" "${@:3}"
  dotnet "$before/out/user.dll" > before.txt
  grep -E '^(assessment|camps): Strong' before.txt

  echo "-- compiles against today's packages, and prints the same"
  build "$after" "$source" packages "${@:3}"
  dotnet "$after/out/user.dll" | diff before.txt -

  echo "-- and runs on today's assemblies without being compiled again"
  if cmp --quiet "$before/out/Heider.dll" "$after/out/Heider.dll"; then
    echo "Both programs were built against the same Heider.dll, so nothing was checked."
    exit 1
  fi
  cp "$before/out/user.dll" "$after/out/user.dll"
  dotnet "$after/out/user.dll" | diff before.txt -
}

released 0.1.0 958fe49 Heider.Exact
released 0.2.0 7740d1d Heider.Exact Heider.Reports

# A commit cannot name itself, so the one that last changed the program stands for the release.
recorded=$(git -C "$repository" log -1 --format=%H -- tests/stored/release-0.3.0/Program.cs)
released 0.3.0 "$recorded" Heider.Reports
