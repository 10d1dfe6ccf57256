"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  NpmWorkspace: () => NpmWorkspace,
  isPublishedFromCopy: () => isPublishedFromCopy,
  mappedPaths: () => mappedPaths,
  parseJsonWithComments: () => parseJsonWithComments,
  parseYaml: () => parseYaml,
  reasonsToSkip: () => reasonsToSkip
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_6SHMXXV7 = require("./chunk-6SHMXXV7.cjs");
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var import_picomatch = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_6SHMXXV7.require_picomatch)(), 1);
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parse(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentProperty = null;
  let currentParent = [];
  const previousParents = [];
  function onValue(value) {
    if (Array.isArray(currentParent)) {
      currentParent.push(value);
    } else if (currentProperty !== null) {
      currentParent[currentProperty] = value;
    }
  }
  const visitor = {
    onObjectBegin: () => {
      const object = {};
      onValue(object);
      previousParents.push(currentParent);
      currentParent = object;
      currentProperty = null;
    },
    onObjectProperty: (name) => {
      currentProperty = name;
    },
    onObjectEnd: () => {
      currentParent = previousParents.pop();
    },
    onArrayBegin: () => {
      const array = [];
      onValue(array);
      previousParents.push(currentParent);
      currentParent = array;
      currentProperty = null;
    },
    onArrayEnd: () => {
      currentParent = previousParents.pop();
    },
    onLiteralValue: onValue,
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  return currentParent[0];
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parse2 = parse;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function mappedPaths(paths, name) {
  return Object.entries(paths).flatMap(([pattern, targets]) => {
    const [before = "", after] = pattern.split("*");
    const isMatch = after === void 0 ? name === pattern : name.startsWith(before) && name.endsWith(after);
    const star = name.slice(before.length, name.length - (after?.length ?? 0));
    return isMatch ? (0, import_chunk_K5VJ7SBQ.textsAt)(targets).map((target) => target.replace("*", () => star)) : [];
  });
}
function parseJsonWithComments(text) {
  const errors = [];
  const value = parse2(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  return errors.length > 0 ? void 0 : (0, import_chunk_K5VJ7SBQ.objectAt)(value);
}
var BuildTools = class {
  constructor(tree, manifests) {
    this.tree = tree;
    this.manifests = manifests;
    this.#files = new Set(tree.files);
  }
  tree;
  manifests;
  #files;
  async entriesOf(manifest) {
    return manifest.name ? await this.#angular(manifest) ?? await this.#nx(manifest) : void 0;
  }
  async #json(folder, name) {
    const path = (0, import_chunk_K5VJ7SBQ.inFolder)(folder, name);
    return this.#files.has(path) ? parseJsonWithComments(await this.tree.read(path) ?? "") ?? {} : void 0;
  }
  async #angular({ folder }) {
    const entryIn = async (inner) => {
      const home = (0, import_chunk_K5VJ7SBQ.inFolder)(folder, inner);
      const settings = await this.#json(home, "ng-package.json") ?? this.manifests.get(home)?.fields.ngPackage;
      return (0, import_chunk_K5VJ7SBQ.isObject)(settings) && (0, import_chunk_K5VJ7SBQ.inFolder)(inner, (0, import_chunk_K5VJ7SBQ.textAt)((0, import_chunk_K5VJ7SBQ.objectAt)(settings.lib).entryFile) ?? "src/public_api.ts");
    };
    const main = await entryIn("");
    if (!main) return void 0;
    const sources = { ".": main };
    for (const file of (0, import_chunk_K5VJ7SBQ.filesBelow)(folder, this.tree.files).filter((it) => /\/(ng-)?package\.json$/.test(it))) {
      const secondary = await entryIn((0, import_chunk_K5VJ7SBQ.folderOf)(file));
      if (secondary) sources[`./${(0, import_chunk_K5VJ7SBQ.folderOf)(file)}`] = secondary;
    }
    return { tool: "ng-packagr", sources, hasExports: true };
  }
  async #nx({ folder, fields }) {
    const project = await this.#json(folder, "project.json") ?? (0, import_chunk_K5VJ7SBQ.objectAt)(fields.nx);
    if (project.projectType === "application") return void 0;
    const root = (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder).find((above) => this.#files.has((0, import_chunk_K5VJ7SBQ.inFolder)(above, "nx.json"))) ?? "";
    const inPackage = (path) => {
      const filled = path.replace("{projectRoot}", `/${folder}`).replace("{workspaceRoot}", `/${root}`);
      return import_node_path.posix.relative(`/${folder}`, import_node_path.posix.resolve(`/${root}`, filled));
    };
    const entryOf = (options2) => (0, import_chunk_K5VJ7SBQ.textAt)(options2.entryFile) ?? (0, import_chunk_K5VJ7SBQ.textAt)(options2.main);
    const options = Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(project.targets)).filter(([name]) => /^(build|package|bundle|compile)/.test(name)).map(([, target]) => (0, import_chunk_K5VJ7SBQ.objectAt)((0, import_chunk_K5VJ7SBQ.objectAt)(target).options)).find(entryOf);
    const named = options && entryOf(options);
    const isUsual = project.projectType === "library" && this.#files.has((0, import_chunk_K5VJ7SBQ.inFolder)(folder, "src/index.ts"));
    const hasOwnFields = Boolean(fields.exports ?? fields.types ?? fields.typings ?? fields.main);
    const main = named ? inPackage(named) : isUsual && !hasOwnFields && "src/index.ts";
    if (!main) return void 0;
    const others = (0, import_chunk_K5VJ7SBQ.textsAt)(options?.additionalEntryPoints).filter((path) => !path.includes("*")).map(
      (path) => [
        `./${(0, import_chunk_K5VJ7SBQ.bareNameOf)(path) === "index" ? import_node_path.posix.basename((0, import_chunk_K5VJ7SBQ.folderOf)(path)) : (0, import_chunk_K5VJ7SBQ.bareNameOf)(path)}`,
        inPackage(path)
      ]
    );
    const sources = { ...Object.fromEntries(others), ".": main };
    return { tool: "Nx", sources, hasExports: options?.generateExportsField === true };
  }
};
async function parseYaml(text) {
  const { default: yaml } = await Promise.resolve().then(() => __toESM(require("./dist-RNDGWCXB.cjs")));
  const document = yaml.parseDocument(text);
  return document.errors.length > 0 ? void 0 : (0, import_chunk_K5VJ7SBQ.objectAt)(document.toJS());
}
var NpmWorkspace = class _NpmWorkspace {
  constructor(tree, byFolder, faults, workspaces) {
    this.tree = tree;
    this.byFolder = byFolder;
    this.faults = faults;
    this.workspaces = workspaces;
    for (const manifest of byFolder.values()) {
      const isImportable = this.membership(manifest.folder) ?? !sideFolderIn(manifest.folder);
      if (manifest.name && isImportable) this.byName.set(manifest.name, manifest);
    }
  }
  tree;
  byFolder;
  faults;
  workspaces;
  /** Those that other packages can import. */
  byName = /* @__PURE__ */ new Map();
  static async read(tree) {
    const paths = tree.files.filter((path) => /(^|\/)package\.json$/.test(path) && !/(^|\/)node_modules\//.test(path));
    const texts = await Promise.all(paths.map((path) => tree.read(path)));
    const manifests = /* @__PURE__ */ new Map();
    const faults = /* @__PURE__ */ new Map();
    paths.forEach((path, index) => {
      try {
        manifests.set((0, import_chunk_K5VJ7SBQ.folderOf)(path), (0, import_chunk_K5VJ7SBQ.parseManifest)(texts[index] ?? "", path));
      } catch (error) {
        faults.set((0, import_chunk_K5VJ7SBQ.folderOf)(path), new import_chunk_NHTSUELF.BreakwaterError((0, import_chunk_NHTSUELF.messageOf)(error)));
      }
    });
    const tools = new BuildTools(tree, manifests);
    for (const manifest of manifests.values()) manifest.generated = await tools.entriesOf(manifest);
    return new _NpmWorkspace(tree, manifests, faults, await readWorkspaces(tree, manifests));
  }
  /** Whether the nearest workspace above the folder takes it in; undefined where there is none. */
  membership(folder) {
    const root = (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder).slice(1).find((above) => this.workspaces.has(above));
    if (root === void 0) return void 0;
    return this.workspaces.get(root)?.(folder.slice(root ? root.length + 1 : 0)) && !sideFolderIn(root);
  }
  /** The nearest package with a name above a path. */
  ownerOf(path) {
    return this.above(path).find(({ name }) => name);
  }
  /** The manifests above a path, nearest first. */
  above(path) {
    return (0, import_chunk_K5VJ7SBQ.upwardsFrom)((0, import_chunk_K5VJ7SBQ.folderOf)(path)).flatMap((folder) => this.byFolder.get(folder) ?? []);
  }
};
function sideFolderIn(folder) {
  return folder.split("/").filter((name) => !name.startsWith("@")).filter((_name, index, names) => !/^(packages|libs)$/.test(names[index - 1] ?? "")).find((name) => (0, import_chunk_GJ7WLE2T.testOrSampleFolderIn)(name) ?? /^(dist|wwwroot|\..+)$/i.test(name));
}
async function readWorkspaces(tree, manifests) {
  const matchers = /* @__PURE__ */ new Map();
  const add = (folder, globs, isOrdered) => {
    if (globs.length > 0) matchers.set(folder, [...matchers.get(folder) ?? [], matcherOf(globs, isOrdered)]);
  };
  for (const { folder, fields } of manifests.values()) {
    add(folder, [...(0, import_chunk_K5VJ7SBQ.textsAt)(fields.workspaces), ...(0, import_chunk_K5VJ7SBQ.textsAt)((0, import_chunk_K5VJ7SBQ.objectAt)(fields.workspaces).packages)], true);
  }
  for (const path of tree.files.filter((file) => /(^|\/)(pnpm-workspace\.yaml|lerna\.json)$/.test(file))) {
    const fields = await parseYaml(await tree.read(path) ?? "");
    add((0, import_chunk_K5VJ7SBQ.folderOf)(path), fields ? (0, import_chunk_K5VJ7SBQ.textsAt)(fields.packages) : ["**"], false);
  }
  return new Map([...matchers].map(([root, list]) => [root, (folder) => list.some((test) => test(folder))]));
}
function matcherOf(globs, isOrdered) {
  const patterns = globs.map((glob) => {
    const path = glob.replace(/^!/, "").replaceAll("\\", "/").replace(/^\/|\/package\.json$/g, "");
    return { excludes: glob.startsWith("!"), matches: (0, import_picomatch.default)((0, import_chunk_K5VJ7SBQ.inFolder)("", path) || ".", { dot: true }) };
  });
  return (folder) => {
    const matching = patterns.filter(({ matches }) => matches(folder));
    return matching.length > 0 && !matching.slice(isOrdered ? -1 : 0).some(({ excludes }) => excludes);
  };
}
function reasonsToSkip(workspace) {
  const reasons = /* @__PURE__ */ new Map();
  for (const manifest of workspace.byFolder.values()) {
    const privacy = isPrivate(manifest) && !isPublishedFromCopy(manifest) ? "Its package.json is private." : void 0;
    reasons.set(manifest.folder, privacy ?? placeReason(workspace, manifest) ?? contentReason(workspace, manifest));
  }
  for (const folder of workspace.faults.keys()) reasons.set(folder, placeReason(workspace, { folder, fields: {} }));
  const root = workspace.byFolder.get("");
  if (root && [...reasons.values()].every(Boolean) && isShapedForPublishing(root)) {
    reasons.set("", contentReason(workspace, root));
  }
  return reasons;
}
var isPrivate = ({ fields }) => fields.private === true || fields.private === "true";
function isPublishedFromCopy({ fields }) {
  const liftsFlag = /\bprivate["']?\s*=\s*false|\bdel(ete)?\b[^;&|]*\bprivate\b/;
  const publishesOutput = /\bpublish\s+(\.\/)?(dist|build|out|pkg)\b|\bcd\s+(\.\/)?(dist|build|out|pkg)\b.*\bpublish\b/;
  return (0, import_chunk_K5VJ7SBQ.textsIn)(fields.scripts).some((script) => liftsFlag.test(script) || publishesOutput.test(script));
}
function isShapedForPublishing({ version, fields }) {
  const hasTypes = Boolean(fields.types ?? fields.typings ?? fields.typesVersions);
  const hasExports = fields.exports !== void 0;
  return version !== void 0 && (hasExports || hasTypes) && Boolean(fields.files ?? fields.publishConfig ?? (hasTypes && hasExports));
}
function placeReason(workspace, { folder, fields, generated }) {
  const isMember = workspace.membership(folder);
  const hasPublishSettings = fields.publishConfig !== void 0 || generated !== void 0;
  const sideFolder = sideFolderIn(folder);
  if (!sideFolder) {
    if (isMember !== false || hasPublishSettings) return void 0;
    const member = workspace.above(folder).find((it) => workspace.membership(it.folder));
    return member?.name ? `It counts as part of ${member.name}.` : "It is not a member of the workspace.";
  }
  const isOwnName = !sideFolderIn(folder.replace(/\/?[^/]+$/, "")) && !/^(dist$|\.)/.test(sideFolder);
  const isTyped = Boolean(fields.types ?? fields.typings ?? fields.exports);
  const isPublished = isMember ? hasPublishSettings || isOwnName && isTyped : isOwnName && generated !== void 0;
  return isPublished ? void 0 : (0, import_chunk_GJ7WLE2T.testOrSampleReason)(sideFolder);
}
function contentReason(workspace, manifest) {
  const { folder, name, version, fields, generated } = manifest;
  if (!name) return "Its package.json has no name.";
  const outer = workspace.above(folder)[0];
  if (!version && !generated && folder && !workspace.membership(folder) && outer)
    return `It has no version, so it counts as part of ${outer.name ?? "the package around it"}.`;
  if (generated) return void 0;
  const files = (0, import_chunk_K5VJ7SBQ.filesBelow)(folder, workspace.tree.files);
  const { exports, types, typings, main, module: module2, svelte, bin } = { ...fields, ...(0, import_chunk_K5VJ7SBQ.objectAt)(fields.publishConfig) };
  const named = /* @__PURE__ */ new Set(["src", "source", "lib", ...(0, import_chunk_K5VJ7SBQ.textsIn)([exports, types, typings, main]).map(topFolderOf)]);
  const mayBeCode = (file) => (0, import_chunk_K5VJ7SBQ.isCode)(file) || (0, import_chunk_K5VJ7SBQ.isComponent)(file) || named.has(file) && !file.includes(".");
  if (!files.some((file) => mayBeCode(file) && !/(^|\/)(\.|[^/]*\.config\.\w+$)/.test(file)))
    return "It has no JavaScript or TypeScript files.";
  if (exports !== void 0 || types || typings || module2 || svelte) return void 0;
  if ((0, import_chunk_K5VJ7SBQ.textAt)(main) && main !== "index.js") return void 0;
  const index = main || fields.publishConfig ? /^(src\/)?index\.[^/]+$/ : /^index\.[^/]+$/;
  if (files.some((file) => (0, import_chunk_K5VJ7SBQ.isCode)(file) && index.test(file) && (!bin || main || !file.startsWith("src/"))))
    return void 0;
  return bin ? "It has a command, but no entry point to import." : "Its package.json names no entry point.";
}
var topFolderOf = (path) => path.replace(/^\.\//, "").replace(/\/.*/, "");
