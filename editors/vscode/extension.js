// Starts "tariff lsp" for the rule files that are open in VS Code.

const {LanguageClient} = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  // On Windows the launcher is a batch file, which needs a shell.
  const server = {command: "tariff", args: ["lsp"], options: {shell: process.platform === "win32"}};
  client = new LanguageClient("tariff", server, {documentSelector: [{language: "tariff"}]});
  return client.start();
};

exports.deactivate = () => client?.stop();
