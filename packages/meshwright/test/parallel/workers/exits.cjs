module.exports = () => process.exit(1);
