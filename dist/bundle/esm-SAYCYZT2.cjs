"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  AsyncCompress: () => import_chunk_RHK7W3IN.AsyncGzip,
  AsyncDecompress: () => import_chunk_RHK7W3IN.AsyncDecompress,
  AsyncDeflate: () => import_chunk_RHK7W3IN.AsyncDeflate,
  AsyncGunzip: () => import_chunk_RHK7W3IN.AsyncGunzip,
  AsyncGzip: () => import_chunk_RHK7W3IN.AsyncGzip,
  AsyncInflate: () => import_chunk_RHK7W3IN.AsyncInflate,
  AsyncUnzipInflate: () => import_chunk_RHK7W3IN.AsyncUnzipInflate,
  AsyncUnzlib: () => import_chunk_RHK7W3IN.AsyncUnzlib,
  AsyncZipDeflate: () => import_chunk_RHK7W3IN.AsyncZipDeflate,
  AsyncZlib: () => import_chunk_RHK7W3IN.AsyncZlib,
  Compress: () => import_chunk_RHK7W3IN.Gzip,
  DecodeUTF8: () => import_chunk_RHK7W3IN.DecodeUTF8,
  Decompress: () => import_chunk_RHK7W3IN.Decompress,
  Deflate: () => import_chunk_RHK7W3IN.Deflate,
  EncodeUTF8: () => import_chunk_RHK7W3IN.EncodeUTF8,
  FlateErrorCode: () => import_chunk_RHK7W3IN.FlateErrorCode,
  Gunzip: () => import_chunk_RHK7W3IN.Gunzip,
  Gzip: () => import_chunk_RHK7W3IN.Gzip,
  Inflate: () => import_chunk_RHK7W3IN.Inflate,
  Unzip: () => import_chunk_RHK7W3IN.Unzip,
  UnzipInflate: () => import_chunk_RHK7W3IN.UnzipInflate,
  UnzipPassThrough: () => import_chunk_RHK7W3IN.UnzipPassThrough,
  Unzlib: () => import_chunk_RHK7W3IN.Unzlib,
  Zip: () => import_chunk_RHK7W3IN.Zip,
  ZipDeflate: () => import_chunk_RHK7W3IN.ZipDeflate,
  ZipPassThrough: () => import_chunk_RHK7W3IN.ZipPassThrough,
  Zlib: () => import_chunk_RHK7W3IN.Zlib,
  compress: () => import_chunk_RHK7W3IN.gzip,
  compressSync: () => import_chunk_RHK7W3IN.gzipSync,
  decompress: () => import_chunk_RHK7W3IN.decompress,
  decompressSync: () => import_chunk_RHK7W3IN.decompressSync,
  deflate: () => import_chunk_RHK7W3IN.deflate,
  deflateSync: () => import_chunk_RHK7W3IN.deflateSync,
  gunzip: () => import_chunk_RHK7W3IN.gunzip,
  gunzipSync: () => import_chunk_RHK7W3IN.gunzipSync,
  gzip: () => import_chunk_RHK7W3IN.gzip,
  gzipSync: () => import_chunk_RHK7W3IN.gzipSync,
  inflate: () => import_chunk_RHK7W3IN.inflate,
  inflateSync: () => import_chunk_RHK7W3IN.inflateSync,
  strFromU8: () => import_chunk_RHK7W3IN.strFromU8,
  strToU8: () => import_chunk_RHK7W3IN.strToU8,
  unzip: () => import_chunk_RHK7W3IN.unzip,
  unzipSync: () => import_chunk_RHK7W3IN.unzipSync,
  unzlib: () => import_chunk_RHK7W3IN.unzlib,
  unzlibSync: () => import_chunk_RHK7W3IN.unzlibSync,
  zip: () => import_chunk_RHK7W3IN.zip,
  zipSync: () => import_chunk_RHK7W3IN.zipSync,
  zlib: () => import_chunk_RHK7W3IN.zlib,
  zlibSync: () => import_chunk_RHK7W3IN.zlibSync
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RHK7W3IN = require("./chunk-RHK7W3IN.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
