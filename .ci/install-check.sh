#!/usr/bin/env bash
# Clones the last commit by its git URL into the given folder, then uses the tool and the library as their users would.
set -euo pipefail
repository=$(realpath "$(dirname "$0")/..")
cd "$1"
git clone --quiet "file://$repository" clone
network=${HEIDER_DATA:+$HEIDER_DATA/clean/bitcoin-otc.csv}
cp "${network:-clone/examples/rivals-and-brokers.csv}" network.csv
cp clone/examples/three-guilds.csv guilds.csv
(cd clone && dotnet pack --verbosity quiet -p:RunAnalyzers=false)
mv clone/artifacts packages
rm -rf clone

dotnet tool install Heider.Cli --source packages --tool-path tool
tool/heider assess network.csv | grep '^Relaxed balance'
tool/heider generate random --nodes 16 --p-positive 0.45 --p-negative 0.35 --out random.csv
tool/heider frustration random.csv --exact | grep ', proved\.$'

dotnet new console --output user --no-restore >/dev/null
sed -i 's|</Project>|<ItemGroup><PackageReference Include="Heider" Version="*" /></ItemGroup></Project>|' user/user.csproj
cat > user/Program.cs <<'CS'
using Heider;
var network = SignedNetwork.Read("guilds.csv");
Console.WriteLine(network.Assess().Verdict);
CS
# A package folder of its own, so that an older Heider of the same version number cannot stand in.
dotnet restore user --packages cache -p:RestoreAdditionalProjectSources="$PWD/packages" --verbosity quiet
dotnet run --project user --no-restore | grep -x Weak
