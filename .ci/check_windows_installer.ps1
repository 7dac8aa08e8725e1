# Installs silently, uses the program, and uninstalls beside a user's file.
$ErrorActionPreference = 'Stop'

function Require($holds, $fault) { if (-not $holds) { throw $fault } }

$folder = Join-Path ([IO.Path]::GetTempPath()) 'Bearing Desktop check'
$shortcut = Join-Path ([Environment]::GetFolderPath('Programs')) 'Bearing Desktop.lnk'
$fileType = 'HKCU:\Software\Classes\BearingDesktop.Plant'

$setup = Start-Process (Get-Item dist\*-setup.exe).FullName "/S /D=$folder" -Wait -PassThru
Require ($setup.ExitCode -eq 0) 'The installer failed.'
Require (Test-Path $shortcut) 'There is no Start menu entry.'
Require (Test-Path $fileType) 'Plant files are not associated.'

python .ci\check_installed.py "$folder\bearing-desktop.exe" "$folder\Bearing Desktop.exe"
Require ($LASTEXITCODE -eq 0) 'The installed program failed.'

Set-Content "$folder\mine.bearings" 'a plant'
# -Wait also waits for the copy of itself that the uninstaller starts.
Start-Process "$folder\uninstall.exe" '/S' -Wait
$left = (Get-ChildItem $folder -Recurse).Name -join ', '
Require ($left -eq 'mine.bearings') "Only the user's file should be left, not: $left"
Require (-not (Test-Path $shortcut)) 'The Start menu entry is left.'
Require (-not (Test-Path $fileType)) 'The file association is left.'
