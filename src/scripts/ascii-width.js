// Stands in for yargs' string-width, whose Unicode tables take longer to load than a file takes to check.
// Our help text is ASCII.
export default (text) => text.length;
