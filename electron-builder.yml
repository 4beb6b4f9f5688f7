appId: app.flyingclock.desktop
icon: src-main/hosts/electron/icon.png
artifactName: ${name}-${version}-${os}-${arch}.${ext}
# All libraries are bundled into out/, and none is native. The bytecode serves only the command line.
files: [out, '!out/main/bytecode']
npmRebuild: false
extraResources: [README.md, docs, LICENSE, { from: out/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }]
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing fuses breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: flyingclock
    name: Flying Clock project
    description: Flying Clock project
    mimeType: application/x-flying-clock-project
    role: Editor

# The default toolset needs FUSE 2, which Ubuntu 24.04 and Debian 13 lack, and puts --no-sandbox in the desktop entry.
toolsets:
  appimage: 1.0.3

linux:
  target: [AppImage, deb]
  category: Science
  maintainer: The Flying Clock contributors
  syncDesktopName: true
# A deb must name a home page. The project has none, so it names the installed manual.
extraMetadata:
  homepage: file:///opt/Flying%20Clock/resources/README.md

mac:
  target: dmg
  category: public.app-category.education

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  # electron-builder registers file types only in an installation for all users.
  perMachine: true
