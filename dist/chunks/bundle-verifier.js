"use strict";
// embedded:bundle-verifier
var bundle_verifier_default = `"use strict";
(() => {
  var __create = Object.create;
  var __defProp = Object.defineProperty;
  var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
  var __getOwnPropNames = Object.getOwnPropertyNames;
  var __getProtoOf = Object.getPrototypeOf;
  var __hasOwnProp = Object.prototype.hasOwnProperty;
  var __require = /* @__PURE__ */ ((x2) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x2, {
    get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
  }) : x2)(function(x2) {
    if (typeof require !== "undefined") return require.apply(this, arguments);
    throw Error('Dynamic require of "' + x2 + '" is not supported');
  });
  var __commonJS = (cb, mod2) => function __require2() {
    try {
      return mod2 || (0, cb[__getOwnPropNames(cb)[0]])((mod2 = { exports: {} }).exports, mod2), mod2.exports;
    } catch (e) {
      throw mod2 = 0, e;
    }
  };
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
  var __toESM = (mod2, isNodeMode, target) => (target = mod2 != null ? __create(__getProtoOf(mod2)) : {}, __copyProps(
    // If the importer is in node compatibility mode or this is not an ESM
    // file that has been converted to a CommonJS file using a Babel-
    // compatible transform (i.e. "__esModule" has not been set), then set
    // "default" to the CommonJS "module.exports" for node compatibility.
    isNodeMode || !mod2 || !mod2.__esModule ? __defProp(target, "default", { value: mod2, enumerable: true }) : target,
    mod2
  ));

  // schemas/ledger-policy.schema.json
  var require_ledger_policy_schema = __commonJS({
    "schemas/ledger-policy.schema.json"(exports, module) {
      "use strict";
      module.exports = validate52;
      module.exports.default = validate52;
      var schema19 = { "$schema": "https://json-schema.org/draft/2020-12/schema", "description": "An Attested AI policy artifact. Further fields are allowed, and are covered by the signature.", "type": "object", "required": ["policy_v", "policy_id", "policy_version", "created_at", "issuer", "subject", "measurement_set", "drift_rules", "enforcement_mapping", "ttl"], "properties": { "policy_v": { "const": "1" }, "policy_id": { "type": "string" }, "policy_version": { "type": "string" }, "created_at": { "title": "a UTC time ending in Z", "type": "string", "pattern": "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$" }, "issuer": { "type": "object", "required": ["public_key", "key_id", "signature"], "properties": { "public_key": { "type": "string" }, "key_id": { "type": "string" }, "signature": { "type": "string" } } }, "subject": { "type": "object", "required": ["subject_type", "subject_manifest_ref"], "properties": { "subject_type": { "enum": ["FILESYSTEM", "CONTAINER", "CUSTOM"] }, "subject_manifest_ref": { "type": "string" }, "subject_manifest_sha256": { "type": "string" } } }, "measurement_set": { "type": "array", "items": { "type": "object", "required": ["type", "path"], "properties": { "type": { "enum": ["FILE_DIGEST", "CONFIG_DIGEST", "SBOM_DIGEST"] }, "path": { "type": "string" }, "sha256": { "type": "string" } } } }, "drift_rules": { "type": "object", "required": ["mode"], "properties": { "mode": { "type": "string" } } }, "enforcement_mapping": { "type": "object" }, "ttl": { "type": "object", "required": ["enabled"], "properties": { "enabled": { "type": "boolean" } } } } };
      var pattern3 = new RegExp("^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$", "u");
      function validate52(data, { instancePath = "", parentData, parentDataProperty, rootData = data, dynamicAnchors = {} } = {}) {
        let vErrors = null;
        let errors = 0;
        const evaluated0 = validate52.evaluated;
        if (evaluated0.dynamicProps) {
          evaluated0.props = void 0;
        }
        if (evaluated0.dynamicItems) {
          evaluated0.items = void 0;
        }
        if (data && typeof data == "object" && !Array.isArray(data)) {
          if (data.policy_v === void 0) {
            const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "policy_v" }, message: "must have required property 'policy_v'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err0];
            } else {
              vErrors.push(err0);
            }
            errors++;
          }
          if (data.policy_id === void 0) {
            const err1 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "policy_id" }, message: "must have required property 'policy_id'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err1];
            } else {
              vErrors.push(err1);
            }
            errors++;
          }
          if (data.policy_version === void 0) {
            const err2 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "policy_version" }, message: "must have required property 'policy_version'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err2];
            } else {
              vErrors.push(err2);
            }
            errors++;
          }
          if (data.created_at === void 0) {
            const err3 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "created_at" }, message: "must have required property 'created_at'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err3];
            } else {
              vErrors.push(err3);
            }
            errors++;
          }
          if (data.issuer === void 0) {
            const err4 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "issuer" }, message: "must have required property 'issuer'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
          if (data.subject === void 0) {
            const err5 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "subject" }, message: "must have required property 'subject'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err5];
            } else {
              vErrors.push(err5);
            }
            errors++;
          }
          if (data.measurement_set === void 0) {
            const err6 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "measurement_set" }, message: "must have required property 'measurement_set'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err6];
            } else {
              vErrors.push(err6);
            }
            errors++;
          }
          if (data.drift_rules === void 0) {
            const err7 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "drift_rules" }, message: "must have required property 'drift_rules'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err7];
            } else {
              vErrors.push(err7);
            }
            errors++;
          }
          if (data.enforcement_mapping === void 0) {
            const err8 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "enforcement_mapping" }, message: "must have required property 'enforcement_mapping'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err8];
            } else {
              vErrors.push(err8);
            }
            errors++;
          }
          if (data.ttl === void 0) {
            const err9 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "ttl" }, message: "must have required property 'ttl'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err9];
            } else {
              vErrors.push(err9);
            }
            errors++;
          }
          if (data.policy_v !== void 0) {
            let data0 = data.policy_v;
            if ("1" !== data0) {
              const err10 = { instancePath: instancePath + "/policy_v", schemaPath: "#/properties/policy_v/const", keyword: "const", params: { allowedValue: "1" }, message: "must be equal to constant", schema: "1", parentSchema: schema19.properties.policy_v, data: data0 };
              if (vErrors === null) {
                vErrors = [err10];
              } else {
                vErrors.push(err10);
              }
              errors++;
            }
          }
          if (data.policy_id !== void 0) {
            let data1 = data.policy_id;
            if (typeof data1 !== "string") {
              const err11 = { instancePath: instancePath + "/policy_id", schemaPath: "#/properties/policy_id/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.policy_id.type, parentSchema: schema19.properties.policy_id, data: data1 };
              if (vErrors === null) {
                vErrors = [err11];
              } else {
                vErrors.push(err11);
              }
              errors++;
            }
          }
          if (data.policy_version !== void 0) {
            let data2 = data.policy_version;
            if (typeof data2 !== "string") {
              const err12 = { instancePath: instancePath + "/policy_version", schemaPath: "#/properties/policy_version/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.policy_version.type, parentSchema: schema19.properties.policy_version, data: data2 };
              if (vErrors === null) {
                vErrors = [err12];
              } else {
                vErrors.push(err12);
              }
              errors++;
            }
          }
          if (data.created_at !== void 0) {
            let data3 = data.created_at;
            if (typeof data3 === "string") {
              if (!pattern3.test(data3)) {
                const err13 = { instancePath: instancePath + "/created_at", schemaPath: "#/properties/created_at/pattern", keyword: "pattern", params: { pattern: "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$" }, message: 'must match pattern "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$"', schema: "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$", parentSchema: schema19.properties.created_at, data: data3 };
                if (vErrors === null) {
                  vErrors = [err13];
                } else {
                  vErrors.push(err13);
                }
                errors++;
              }
            } else {
              const err14 = { instancePath: instancePath + "/created_at", schemaPath: "#/properties/created_at/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.created_at.type, parentSchema: schema19.properties.created_at, data: data3 };
              if (vErrors === null) {
                vErrors = [err14];
              } else {
                vErrors.push(err14);
              }
              errors++;
            }
          }
          if (data.issuer !== void 0) {
            let data4 = data.issuer;
            if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
              if (data4.public_key === void 0) {
                const err15 = { instancePath: instancePath + "/issuer", schemaPath: "#/properties/issuer/required", keyword: "required", params: { missingProperty: "public_key" }, message: "must have required property 'public_key'", schema: schema19.properties.issuer.required, parentSchema: schema19.properties.issuer, data: data4 };
                if (vErrors === null) {
                  vErrors = [err15];
                } else {
                  vErrors.push(err15);
                }
                errors++;
              }
              if (data4.key_id === void 0) {
                const err16 = { instancePath: instancePath + "/issuer", schemaPath: "#/properties/issuer/required", keyword: "required", params: { missingProperty: "key_id" }, message: "must have required property 'key_id'", schema: schema19.properties.issuer.required, parentSchema: schema19.properties.issuer, data: data4 };
                if (vErrors === null) {
                  vErrors = [err16];
                } else {
                  vErrors.push(err16);
                }
                errors++;
              }
              if (data4.signature === void 0) {
                const err17 = { instancePath: instancePath + "/issuer", schemaPath: "#/properties/issuer/required", keyword: "required", params: { missingProperty: "signature" }, message: "must have required property 'signature'", schema: schema19.properties.issuer.required, parentSchema: schema19.properties.issuer, data: data4 };
                if (vErrors === null) {
                  vErrors = [err17];
                } else {
                  vErrors.push(err17);
                }
                errors++;
              }
              if (data4.public_key !== void 0) {
                let data5 = data4.public_key;
                if (typeof data5 !== "string") {
                  const err18 = { instancePath: instancePath + "/issuer/public_key", schemaPath: "#/properties/issuer/properties/public_key/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.issuer.properties.public_key.type, parentSchema: schema19.properties.issuer.properties.public_key, data: data5 };
                  if (vErrors === null) {
                    vErrors = [err18];
                  } else {
                    vErrors.push(err18);
                  }
                  errors++;
                }
              }
              if (data4.key_id !== void 0) {
                let data6 = data4.key_id;
                if (typeof data6 !== "string") {
                  const err19 = { instancePath: instancePath + "/issuer/key_id", schemaPath: "#/properties/issuer/properties/key_id/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.issuer.properties.key_id.type, parentSchema: schema19.properties.issuer.properties.key_id, data: data6 };
                  if (vErrors === null) {
                    vErrors = [err19];
                  } else {
                    vErrors.push(err19);
                  }
                  errors++;
                }
              }
              if (data4.signature !== void 0) {
                let data7 = data4.signature;
                if (typeof data7 !== "string") {
                  const err20 = { instancePath: instancePath + "/issuer/signature", schemaPath: "#/properties/issuer/properties/signature/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.issuer.properties.signature.type, parentSchema: schema19.properties.issuer.properties.signature, data: data7 };
                  if (vErrors === null) {
                    vErrors = [err20];
                  } else {
                    vErrors.push(err20);
                  }
                  errors++;
                }
              }
            } else {
              const err21 = { instancePath: instancePath + "/issuer", schemaPath: "#/properties/issuer/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.issuer.type, parentSchema: schema19.properties.issuer, data: data4 };
              if (vErrors === null) {
                vErrors = [err21];
              } else {
                vErrors.push(err21);
              }
              errors++;
            }
          }
          if (data.subject !== void 0) {
            let data8 = data.subject;
            if (data8 && typeof data8 == "object" && !Array.isArray(data8)) {
              if (data8.subject_type === void 0) {
                const err22 = { instancePath: instancePath + "/subject", schemaPath: "#/properties/subject/required", keyword: "required", params: { missingProperty: "subject_type" }, message: "must have required property 'subject_type'", schema: schema19.properties.subject.required, parentSchema: schema19.properties.subject, data: data8 };
                if (vErrors === null) {
                  vErrors = [err22];
                } else {
                  vErrors.push(err22);
                }
                errors++;
              }
              if (data8.subject_manifest_ref === void 0) {
                const err23 = { instancePath: instancePath + "/subject", schemaPath: "#/properties/subject/required", keyword: "required", params: { missingProperty: "subject_manifest_ref" }, message: "must have required property 'subject_manifest_ref'", schema: schema19.properties.subject.required, parentSchema: schema19.properties.subject, data: data8 };
                if (vErrors === null) {
                  vErrors = [err23];
                } else {
                  vErrors.push(err23);
                }
                errors++;
              }
              if (data8.subject_type !== void 0) {
                let data9 = data8.subject_type;
                if (!(data9 === "FILESYSTEM" || data9 === "CONTAINER" || data9 === "CUSTOM")) {
                  const err24 = { instancePath: instancePath + "/subject/subject_type", schemaPath: "#/properties/subject/properties/subject_type/enum", keyword: "enum", params: { allowedValues: schema19.properties.subject.properties.subject_type.enum }, message: "must be equal to one of the allowed values", schema: schema19.properties.subject.properties.subject_type.enum, parentSchema: schema19.properties.subject.properties.subject_type, data: data9 };
                  if (vErrors === null) {
                    vErrors = [err24];
                  } else {
                    vErrors.push(err24);
                  }
                  errors++;
                }
              }
              if (data8.subject_manifest_ref !== void 0) {
                let data10 = data8.subject_manifest_ref;
                if (typeof data10 !== "string") {
                  const err25 = { instancePath: instancePath + "/subject/subject_manifest_ref", schemaPath: "#/properties/subject/properties/subject_manifest_ref/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.subject.properties.subject_manifest_ref.type, parentSchema: schema19.properties.subject.properties.subject_manifest_ref, data: data10 };
                  if (vErrors === null) {
                    vErrors = [err25];
                  } else {
                    vErrors.push(err25);
                  }
                  errors++;
                }
              }
              if (data8.subject_manifest_sha256 !== void 0) {
                let data11 = data8.subject_manifest_sha256;
                if (typeof data11 !== "string") {
                  const err26 = { instancePath: instancePath + "/subject/subject_manifest_sha256", schemaPath: "#/properties/subject/properties/subject_manifest_sha256/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.subject.properties.subject_manifest_sha256.type, parentSchema: schema19.properties.subject.properties.subject_manifest_sha256, data: data11 };
                  if (vErrors === null) {
                    vErrors = [err26];
                  } else {
                    vErrors.push(err26);
                  }
                  errors++;
                }
              }
            } else {
              const err27 = { instancePath: instancePath + "/subject", schemaPath: "#/properties/subject/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.subject.type, parentSchema: schema19.properties.subject, data: data8 };
              if (vErrors === null) {
                vErrors = [err27];
              } else {
                vErrors.push(err27);
              }
              errors++;
            }
          }
          if (data.measurement_set !== void 0) {
            let data12 = data.measurement_set;
            if (Array.isArray(data12)) {
              const len0 = data12.length;
              for (let i0 = 0; i0 < len0; i0++) {
                let data13 = data12[i0];
                if (data13 && typeof data13 == "object" && !Array.isArray(data13)) {
                  if (data13.type === void 0) {
                    const err28 = { instancePath: instancePath + "/measurement_set/" + i0, schemaPath: "#/properties/measurement_set/items/required", keyword: "required", params: { missingProperty: "type" }, message: "must have required property 'type'", schema: schema19.properties.measurement_set.items.required, parentSchema: schema19.properties.measurement_set.items, data: data13 };
                    if (vErrors === null) {
                      vErrors = [err28];
                    } else {
                      vErrors.push(err28);
                    }
                    errors++;
                  }
                  if (data13.path === void 0) {
                    const err29 = { instancePath: instancePath + "/measurement_set/" + i0, schemaPath: "#/properties/measurement_set/items/required", keyword: "required", params: { missingProperty: "path" }, message: "must have required property 'path'", schema: schema19.properties.measurement_set.items.required, parentSchema: schema19.properties.measurement_set.items, data: data13 };
                    if (vErrors === null) {
                      vErrors = [err29];
                    } else {
                      vErrors.push(err29);
                    }
                    errors++;
                  }
                  if (data13.type !== void 0) {
                    let data14 = data13.type;
                    if (!(data14 === "FILE_DIGEST" || data14 === "CONFIG_DIGEST" || data14 === "SBOM_DIGEST")) {
                      const err30 = { instancePath: instancePath + "/measurement_set/" + i0 + "/type", schemaPath: "#/properties/measurement_set/items/properties/type/enum", keyword: "enum", params: { allowedValues: schema19.properties.measurement_set.items.properties.type.enum }, message: "must be equal to one of the allowed values", schema: schema19.properties.measurement_set.items.properties.type.enum, parentSchema: schema19.properties.measurement_set.items.properties.type, data: data14 };
                      if (vErrors === null) {
                        vErrors = [err30];
                      } else {
                        vErrors.push(err30);
                      }
                      errors++;
                    }
                  }
                  if (data13.path !== void 0) {
                    let data15 = data13.path;
                    if (typeof data15 !== "string") {
                      const err31 = { instancePath: instancePath + "/measurement_set/" + i0 + "/path", schemaPath: "#/properties/measurement_set/items/properties/path/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.measurement_set.items.properties.path.type, parentSchema: schema19.properties.measurement_set.items.properties.path, data: data15 };
                      if (vErrors === null) {
                        vErrors = [err31];
                      } else {
                        vErrors.push(err31);
                      }
                      errors++;
                    }
                  }
                  if (data13.sha256 !== void 0) {
                    let data16 = data13.sha256;
                    if (typeof data16 !== "string") {
                      const err32 = { instancePath: instancePath + "/measurement_set/" + i0 + "/sha256", schemaPath: "#/properties/measurement_set/items/properties/sha256/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.measurement_set.items.properties.sha256.type, parentSchema: schema19.properties.measurement_set.items.properties.sha256, data: data16 };
                      if (vErrors === null) {
                        vErrors = [err32];
                      } else {
                        vErrors.push(err32);
                      }
                      errors++;
                    }
                  }
                } else {
                  const err33 = { instancePath: instancePath + "/measurement_set/" + i0, schemaPath: "#/properties/measurement_set/items/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.measurement_set.items.type, parentSchema: schema19.properties.measurement_set.items, data: data13 };
                  if (vErrors === null) {
                    vErrors = [err33];
                  } else {
                    vErrors.push(err33);
                  }
                  errors++;
                }
              }
            } else {
              const err34 = { instancePath: instancePath + "/measurement_set", schemaPath: "#/properties/measurement_set/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema19.properties.measurement_set.type, parentSchema: schema19.properties.measurement_set, data: data12 };
              if (vErrors === null) {
                vErrors = [err34];
              } else {
                vErrors.push(err34);
              }
              errors++;
            }
          }
          if (data.drift_rules !== void 0) {
            let data17 = data.drift_rules;
            if (data17 && typeof data17 == "object" && !Array.isArray(data17)) {
              if (data17.mode === void 0) {
                const err35 = { instancePath: instancePath + "/drift_rules", schemaPath: "#/properties/drift_rules/required", keyword: "required", params: { missingProperty: "mode" }, message: "must have required property 'mode'", schema: schema19.properties.drift_rules.required, parentSchema: schema19.properties.drift_rules, data: data17 };
                if (vErrors === null) {
                  vErrors = [err35];
                } else {
                  vErrors.push(err35);
                }
                errors++;
              }
              if (data17.mode !== void 0) {
                let data18 = data17.mode;
                if (typeof data18 !== "string") {
                  const err36 = { instancePath: instancePath + "/drift_rules/mode", schemaPath: "#/properties/drift_rules/properties/mode/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.drift_rules.properties.mode.type, parentSchema: schema19.properties.drift_rules.properties.mode, data: data18 };
                  if (vErrors === null) {
                    vErrors = [err36];
                  } else {
                    vErrors.push(err36);
                  }
                  errors++;
                }
              }
            } else {
              const err37 = { instancePath: instancePath + "/drift_rules", schemaPath: "#/properties/drift_rules/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.drift_rules.type, parentSchema: schema19.properties.drift_rules, data: data17 };
              if (vErrors === null) {
                vErrors = [err37];
              } else {
                vErrors.push(err37);
              }
              errors++;
            }
          }
          if (data.enforcement_mapping !== void 0) {
            let data19 = data.enforcement_mapping;
            if (!(data19 && typeof data19 == "object" && !Array.isArray(data19))) {
              const err38 = { instancePath: instancePath + "/enforcement_mapping", schemaPath: "#/properties/enforcement_mapping/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.enforcement_mapping.type, parentSchema: schema19.properties.enforcement_mapping, data: data19 };
              if (vErrors === null) {
                vErrors = [err38];
              } else {
                vErrors.push(err38);
              }
              errors++;
            }
          }
          if (data.ttl !== void 0) {
            let data20 = data.ttl;
            if (data20 && typeof data20 == "object" && !Array.isArray(data20)) {
              if (data20.enabled === void 0) {
                const err39 = { instancePath: instancePath + "/ttl", schemaPath: "#/properties/ttl/required", keyword: "required", params: { missingProperty: "enabled" }, message: "must have required property 'enabled'", schema: schema19.properties.ttl.required, parentSchema: schema19.properties.ttl, data: data20 };
                if (vErrors === null) {
                  vErrors = [err39];
                } else {
                  vErrors.push(err39);
                }
                errors++;
              }
              if (data20.enabled !== void 0) {
                let data21 = data20.enabled;
                if (typeof data21 !== "boolean") {
                  const err40 = { instancePath: instancePath + "/ttl/enabled", schemaPath: "#/properties/ttl/properties/enabled/type", keyword: "type", params: { type: "boolean" }, message: "must be boolean", schema: schema19.properties.ttl.properties.enabled.type, parentSchema: schema19.properties.ttl.properties.enabled, data: data21 };
                  if (vErrors === null) {
                    vErrors = [err40];
                  } else {
                    vErrors.push(err40);
                  }
                  errors++;
                }
              }
            } else {
              const err41 = { instancePath: instancePath + "/ttl", schemaPath: "#/properties/ttl/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.ttl.type, parentSchema: schema19.properties.ttl, data: data20 };
              if (vErrors === null) {
                vErrors = [err41];
              } else {
                vErrors.push(err41);
              }
              errors++;
            }
          }
        } else {
          const err42 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.type, parentSchema: schema19, data };
          if (vErrors === null) {
            vErrors = [err42];
          } else {
            vErrors.push(err42);
          }
          errors++;
        }
        validate52.errors = vErrors;
        return errors === 0;
      }
      validate52.evaluated = { "props": { "policy_v": true, "policy_id": true, "policy_version": true, "created_at": true, "issuer": true, "subject": true, "measurement_set": true, "drift_rules": true, "enforcement_mapping": true, "ttl": true }, "dynamicProps": false, "dynamicItems": false };
    }
  });

  // schemas/ledger-receipt.schema.json
  var require_ledger_receipt_schema = __commonJS({
    "schemas/ledger-receipt.schema.json"(exports, module) {
      "use strict";
      module.exports = validate52;
      module.exports.default = validate52;
      var schema19 = { "$schema": "https://json-schema.org/draft/2020-12/schema", "description": "An Attested AI enforcement receipt. Further fields are allowed, and are covered by the signature.", "type": "object", "required": ["receipt_v", "receipt_id", "run_id", "counter", "timestamp", "event_type", "decision", "policy", "chain", "signer"], "properties": { "receipt_v": { "const": "1" }, "receipt_id": { "type": "string" }, "run_id": { "title": "16 to 64 hex digits", "type": "string", "pattern": "^[0-9a-f]{16,64}$" }, "counter": { "type": "integer" }, "timestamp": { "title": "a UTC time ending in Z", "type": "string", "pattern": "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$" }, "event_type": { "enum": ["POLICY_LOADED", "MEASUREMENT_OK", "DRIFT_DETECTED", "ENFORCED", "BUNDLE_EXPORTED"] }, "decision": { "type": "object", "required": ["action", "reason_code", "details"], "properties": { "action": { "enum": ["CONTINUE", "QUARANTINE", "KILL", "NONE"] }, "reason_code": { "enum": ["OK", "HASH_MISMATCH", "TTL_EXPIRED", "SIGNATURE_INVALID"] }, "details": { "type": "string" } } }, "policy": { "type": "object", "required": ["policy_id"], "properties": { "policy_id": { "type": "string" } } }, "chain": { "type": "object", "required": ["prev_receipt_hash", "this_receipt_hash"], "properties": { "prev_receipt_hash": { "type": "string" }, "this_receipt_hash": { "type": "string" } } }, "signer": { "type": "object", "required": ["public_key", "key_id", "signature"], "properties": { "public_key": { "type": "string" }, "key_id": { "type": "string" }, "signature": { "type": "string" } } } } };
      var pattern3 = new RegExp("^[0-9a-f]{16,64}$", "u");
      var pattern4 = new RegExp("^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$", "u");
      function validate52(data, { instancePath = "", parentData, parentDataProperty, rootData = data, dynamicAnchors = {} } = {}) {
        let vErrors = null;
        let errors = 0;
        const evaluated0 = validate52.evaluated;
        if (evaluated0.dynamicProps) {
          evaluated0.props = void 0;
        }
        if (evaluated0.dynamicItems) {
          evaluated0.items = void 0;
        }
        if (data && typeof data == "object" && !Array.isArray(data)) {
          if (data.receipt_v === void 0) {
            const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "receipt_v" }, message: "must have required property 'receipt_v'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err0];
            } else {
              vErrors.push(err0);
            }
            errors++;
          }
          if (data.receipt_id === void 0) {
            const err1 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "receipt_id" }, message: "must have required property 'receipt_id'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err1];
            } else {
              vErrors.push(err1);
            }
            errors++;
          }
          if (data.run_id === void 0) {
            const err2 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "run_id" }, message: "must have required property 'run_id'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err2];
            } else {
              vErrors.push(err2);
            }
            errors++;
          }
          if (data.counter === void 0) {
            const err3 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "counter" }, message: "must have required property 'counter'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err3];
            } else {
              vErrors.push(err3);
            }
            errors++;
          }
          if (data.timestamp === void 0) {
            const err4 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "timestamp" }, message: "must have required property 'timestamp'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
          if (data.event_type === void 0) {
            const err5 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "event_type" }, message: "must have required property 'event_type'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err5];
            } else {
              vErrors.push(err5);
            }
            errors++;
          }
          if (data.decision === void 0) {
            const err6 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "decision" }, message: "must have required property 'decision'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err6];
            } else {
              vErrors.push(err6);
            }
            errors++;
          }
          if (data.policy === void 0) {
            const err7 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "policy" }, message: "must have required property 'policy'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err7];
            } else {
              vErrors.push(err7);
            }
            errors++;
          }
          if (data.chain === void 0) {
            const err8 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "chain" }, message: "must have required property 'chain'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err8];
            } else {
              vErrors.push(err8);
            }
            errors++;
          }
          if (data.signer === void 0) {
            const err9 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "signer" }, message: "must have required property 'signer'", schema: schema19.required, parentSchema: schema19, data };
            if (vErrors === null) {
              vErrors = [err9];
            } else {
              vErrors.push(err9);
            }
            errors++;
          }
          if (data.receipt_v !== void 0) {
            let data0 = data.receipt_v;
            if ("1" !== data0) {
              const err10 = { instancePath: instancePath + "/receipt_v", schemaPath: "#/properties/receipt_v/const", keyword: "const", params: { allowedValue: "1" }, message: "must be equal to constant", schema: "1", parentSchema: schema19.properties.receipt_v, data: data0 };
              if (vErrors === null) {
                vErrors = [err10];
              } else {
                vErrors.push(err10);
              }
              errors++;
            }
          }
          if (data.receipt_id !== void 0) {
            let data1 = data.receipt_id;
            if (typeof data1 !== "string") {
              const err11 = { instancePath: instancePath + "/receipt_id", schemaPath: "#/properties/receipt_id/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.receipt_id.type, parentSchema: schema19.properties.receipt_id, data: data1 };
              if (vErrors === null) {
                vErrors = [err11];
              } else {
                vErrors.push(err11);
              }
              errors++;
            }
          }
          if (data.run_id !== void 0) {
            let data2 = data.run_id;
            if (typeof data2 === "string") {
              if (!pattern3.test(data2)) {
                const err12 = { instancePath: instancePath + "/run_id", schemaPath: "#/properties/run_id/pattern", keyword: "pattern", params: { pattern: "^[0-9a-f]{16,64}$" }, message: 'must match pattern "^[0-9a-f]{16,64}$"', schema: "^[0-9a-f]{16,64}$", parentSchema: schema19.properties.run_id, data: data2 };
                if (vErrors === null) {
                  vErrors = [err12];
                } else {
                  vErrors.push(err12);
                }
                errors++;
              }
            } else {
              const err13 = { instancePath: instancePath + "/run_id", schemaPath: "#/properties/run_id/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.run_id.type, parentSchema: schema19.properties.run_id, data: data2 };
              if (vErrors === null) {
                vErrors = [err13];
              } else {
                vErrors.push(err13);
              }
              errors++;
            }
          }
          if (data.counter !== void 0) {
            let data3 = data.counter;
            if (!(typeof data3 == "number" && (!(data3 % 1) && !isNaN(data3)) && isFinite(data3))) {
              const err14 = { instancePath: instancePath + "/counter", schemaPath: "#/properties/counter/type", keyword: "type", params: { type: "integer" }, message: "must be integer", schema: schema19.properties.counter.type, parentSchema: schema19.properties.counter, data: data3 };
              if (vErrors === null) {
                vErrors = [err14];
              } else {
                vErrors.push(err14);
              }
              errors++;
            }
          }
          if (data.timestamp !== void 0) {
            let data4 = data.timestamp;
            if (typeof data4 === "string") {
              if (!pattern4.test(data4)) {
                const err15 = { instancePath: instancePath + "/timestamp", schemaPath: "#/properties/timestamp/pattern", keyword: "pattern", params: { pattern: "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$" }, message: 'must match pattern "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$"', schema: "^\\\\d{4}-\\\\d\\\\d-\\\\d\\\\dT\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d(\\\\.\\\\d+)?Z$", parentSchema: schema19.properties.timestamp, data: data4 };
                if (vErrors === null) {
                  vErrors = [err15];
                } else {
                  vErrors.push(err15);
                }
                errors++;
              }
            } else {
              const err16 = { instancePath: instancePath + "/timestamp", schemaPath: "#/properties/timestamp/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.timestamp.type, parentSchema: schema19.properties.timestamp, data: data4 };
              if (vErrors === null) {
                vErrors = [err16];
              } else {
                vErrors.push(err16);
              }
              errors++;
            }
          }
          if (data.event_type !== void 0) {
            let data5 = data.event_type;
            if (!(data5 === "POLICY_LOADED" || data5 === "MEASUREMENT_OK" || data5 === "DRIFT_DETECTED" || data5 === "ENFORCED" || data5 === "BUNDLE_EXPORTED")) {
              const err17 = { instancePath: instancePath + "/event_type", schemaPath: "#/properties/event_type/enum", keyword: "enum", params: { allowedValues: schema19.properties.event_type.enum }, message: "must be equal to one of the allowed values", schema: schema19.properties.event_type.enum, parentSchema: schema19.properties.event_type, data: data5 };
              if (vErrors === null) {
                vErrors = [err17];
              } else {
                vErrors.push(err17);
              }
              errors++;
            }
          }
          if (data.decision !== void 0) {
            let data6 = data.decision;
            if (data6 && typeof data6 == "object" && !Array.isArray(data6)) {
              if (data6.action === void 0) {
                const err18 = { instancePath: instancePath + "/decision", schemaPath: "#/properties/decision/required", keyword: "required", params: { missingProperty: "action" }, message: "must have required property 'action'", schema: schema19.properties.decision.required, parentSchema: schema19.properties.decision, data: data6 };
                if (vErrors === null) {
                  vErrors = [err18];
                } else {
                  vErrors.push(err18);
                }
                errors++;
              }
              if (data6.reason_code === void 0) {
                const err19 = { instancePath: instancePath + "/decision", schemaPath: "#/properties/decision/required", keyword: "required", params: { missingProperty: "reason_code" }, message: "must have required property 'reason_code'", schema: schema19.properties.decision.required, parentSchema: schema19.properties.decision, data: data6 };
                if (vErrors === null) {
                  vErrors = [err19];
                } else {
                  vErrors.push(err19);
                }
                errors++;
              }
              if (data6.details === void 0) {
                const err20 = { instancePath: instancePath + "/decision", schemaPath: "#/properties/decision/required", keyword: "required", params: { missingProperty: "details" }, message: "must have required property 'details'", schema: schema19.properties.decision.required, parentSchema: schema19.properties.decision, data: data6 };
                if (vErrors === null) {
                  vErrors = [err20];
                } else {
                  vErrors.push(err20);
                }
                errors++;
              }
              if (data6.action !== void 0) {
                let data7 = data6.action;
                if (!(data7 === "CONTINUE" || data7 === "QUARANTINE" || data7 === "KILL" || data7 === "NONE")) {
                  const err21 = { instancePath: instancePath + "/decision/action", schemaPath: "#/properties/decision/properties/action/enum", keyword: "enum", params: { allowedValues: schema19.properties.decision.properties.action.enum }, message: "must be equal to one of the allowed values", schema: schema19.properties.decision.properties.action.enum, parentSchema: schema19.properties.decision.properties.action, data: data7 };
                  if (vErrors === null) {
                    vErrors = [err21];
                  } else {
                    vErrors.push(err21);
                  }
                  errors++;
                }
              }
              if (data6.reason_code !== void 0) {
                let data8 = data6.reason_code;
                if (!(data8 === "OK" || data8 === "HASH_MISMATCH" || data8 === "TTL_EXPIRED" || data8 === "SIGNATURE_INVALID")) {
                  const err22 = { instancePath: instancePath + "/decision/reason_code", schemaPath: "#/properties/decision/properties/reason_code/enum", keyword: "enum", params: { allowedValues: schema19.properties.decision.properties.reason_code.enum }, message: "must be equal to one of the allowed values", schema: schema19.properties.decision.properties.reason_code.enum, parentSchema: schema19.properties.decision.properties.reason_code, data: data8 };
                  if (vErrors === null) {
                    vErrors = [err22];
                  } else {
                    vErrors.push(err22);
                  }
                  errors++;
                }
              }
              if (data6.details !== void 0) {
                let data9 = data6.details;
                if (typeof data9 !== "string") {
                  const err23 = { instancePath: instancePath + "/decision/details", schemaPath: "#/properties/decision/properties/details/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.decision.properties.details.type, parentSchema: schema19.properties.decision.properties.details, data: data9 };
                  if (vErrors === null) {
                    vErrors = [err23];
                  } else {
                    vErrors.push(err23);
                  }
                  errors++;
                }
              }
            } else {
              const err24 = { instancePath: instancePath + "/decision", schemaPath: "#/properties/decision/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.decision.type, parentSchema: schema19.properties.decision, data: data6 };
              if (vErrors === null) {
                vErrors = [err24];
              } else {
                vErrors.push(err24);
              }
              errors++;
            }
          }
          if (data.policy !== void 0) {
            let data10 = data.policy;
            if (data10 && typeof data10 == "object" && !Array.isArray(data10)) {
              if (data10.policy_id === void 0) {
                const err25 = { instancePath: instancePath + "/policy", schemaPath: "#/properties/policy/required", keyword: "required", params: { missingProperty: "policy_id" }, message: "must have required property 'policy_id'", schema: schema19.properties.policy.required, parentSchema: schema19.properties.policy, data: data10 };
                if (vErrors === null) {
                  vErrors = [err25];
                } else {
                  vErrors.push(err25);
                }
                errors++;
              }
              if (data10.policy_id !== void 0) {
                let data11 = data10.policy_id;
                if (typeof data11 !== "string") {
                  const err26 = { instancePath: instancePath + "/policy/policy_id", schemaPath: "#/properties/policy/properties/policy_id/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.policy.properties.policy_id.type, parentSchema: schema19.properties.policy.properties.policy_id, data: data11 };
                  if (vErrors === null) {
                    vErrors = [err26];
                  } else {
                    vErrors.push(err26);
                  }
                  errors++;
                }
              }
            } else {
              const err27 = { instancePath: instancePath + "/policy", schemaPath: "#/properties/policy/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.policy.type, parentSchema: schema19.properties.policy, data: data10 };
              if (vErrors === null) {
                vErrors = [err27];
              } else {
                vErrors.push(err27);
              }
              errors++;
            }
          }
          if (data.chain !== void 0) {
            let data12 = data.chain;
            if (data12 && typeof data12 == "object" && !Array.isArray(data12)) {
              if (data12.prev_receipt_hash === void 0) {
                const err28 = { instancePath: instancePath + "/chain", schemaPath: "#/properties/chain/required", keyword: "required", params: { missingProperty: "prev_receipt_hash" }, message: "must have required property 'prev_receipt_hash'", schema: schema19.properties.chain.required, parentSchema: schema19.properties.chain, data: data12 };
                if (vErrors === null) {
                  vErrors = [err28];
                } else {
                  vErrors.push(err28);
                }
                errors++;
              }
              if (data12.this_receipt_hash === void 0) {
                const err29 = { instancePath: instancePath + "/chain", schemaPath: "#/properties/chain/required", keyword: "required", params: { missingProperty: "this_receipt_hash" }, message: "must have required property 'this_receipt_hash'", schema: schema19.properties.chain.required, parentSchema: schema19.properties.chain, data: data12 };
                if (vErrors === null) {
                  vErrors = [err29];
                } else {
                  vErrors.push(err29);
                }
                errors++;
              }
              if (data12.prev_receipt_hash !== void 0) {
                let data13 = data12.prev_receipt_hash;
                if (typeof data13 !== "string") {
                  const err30 = { instancePath: instancePath + "/chain/prev_receipt_hash", schemaPath: "#/properties/chain/properties/prev_receipt_hash/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.chain.properties.prev_receipt_hash.type, parentSchema: schema19.properties.chain.properties.prev_receipt_hash, data: data13 };
                  if (vErrors === null) {
                    vErrors = [err30];
                  } else {
                    vErrors.push(err30);
                  }
                  errors++;
                }
              }
              if (data12.this_receipt_hash !== void 0) {
                let data14 = data12.this_receipt_hash;
                if (typeof data14 !== "string") {
                  const err31 = { instancePath: instancePath + "/chain/this_receipt_hash", schemaPath: "#/properties/chain/properties/this_receipt_hash/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.chain.properties.this_receipt_hash.type, parentSchema: schema19.properties.chain.properties.this_receipt_hash, data: data14 };
                  if (vErrors === null) {
                    vErrors = [err31];
                  } else {
                    vErrors.push(err31);
                  }
                  errors++;
                }
              }
            } else {
              const err32 = { instancePath: instancePath + "/chain", schemaPath: "#/properties/chain/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.chain.type, parentSchema: schema19.properties.chain, data: data12 };
              if (vErrors === null) {
                vErrors = [err32];
              } else {
                vErrors.push(err32);
              }
              errors++;
            }
          }
          if (data.signer !== void 0) {
            let data15 = data.signer;
            if (data15 && typeof data15 == "object" && !Array.isArray(data15)) {
              if (data15.public_key === void 0) {
                const err33 = { instancePath: instancePath + "/signer", schemaPath: "#/properties/signer/required", keyword: "required", params: { missingProperty: "public_key" }, message: "must have required property 'public_key'", schema: schema19.properties.signer.required, parentSchema: schema19.properties.signer, data: data15 };
                if (vErrors === null) {
                  vErrors = [err33];
                } else {
                  vErrors.push(err33);
                }
                errors++;
              }
              if (data15.key_id === void 0) {
                const err34 = { instancePath: instancePath + "/signer", schemaPath: "#/properties/signer/required", keyword: "required", params: { missingProperty: "key_id" }, message: "must have required property 'key_id'", schema: schema19.properties.signer.required, parentSchema: schema19.properties.signer, data: data15 };
                if (vErrors === null) {
                  vErrors = [err34];
                } else {
                  vErrors.push(err34);
                }
                errors++;
              }
              if (data15.signature === void 0) {
                const err35 = { instancePath: instancePath + "/signer", schemaPath: "#/properties/signer/required", keyword: "required", params: { missingProperty: "signature" }, message: "must have required property 'signature'", schema: schema19.properties.signer.required, parentSchema: schema19.properties.signer, data: data15 };
                if (vErrors === null) {
                  vErrors = [err35];
                } else {
                  vErrors.push(err35);
                }
                errors++;
              }
              if (data15.public_key !== void 0) {
                let data16 = data15.public_key;
                if (typeof data16 !== "string") {
                  const err36 = { instancePath: instancePath + "/signer/public_key", schemaPath: "#/properties/signer/properties/public_key/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.signer.properties.public_key.type, parentSchema: schema19.properties.signer.properties.public_key, data: data16 };
                  if (vErrors === null) {
                    vErrors = [err36];
                  } else {
                    vErrors.push(err36);
                  }
                  errors++;
                }
              }
              if (data15.key_id !== void 0) {
                let data17 = data15.key_id;
                if (typeof data17 !== "string") {
                  const err37 = { instancePath: instancePath + "/signer/key_id", schemaPath: "#/properties/signer/properties/key_id/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.signer.properties.key_id.type, parentSchema: schema19.properties.signer.properties.key_id, data: data17 };
                  if (vErrors === null) {
                    vErrors = [err37];
                  } else {
                    vErrors.push(err37);
                  }
                  errors++;
                }
              }
              if (data15.signature !== void 0) {
                let data18 = data15.signature;
                if (typeof data18 !== "string") {
                  const err38 = { instancePath: instancePath + "/signer/signature", schemaPath: "#/properties/signer/properties/signature/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema19.properties.signer.properties.signature.type, parentSchema: schema19.properties.signer.properties.signature, data: data18 };
                  if (vErrors === null) {
                    vErrors = [err38];
                  } else {
                    vErrors.push(err38);
                  }
                  errors++;
                }
              }
            } else {
              const err39 = { instancePath: instancePath + "/signer", schemaPath: "#/properties/signer/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.properties.signer.type, parentSchema: schema19.properties.signer, data: data15 };
              if (vErrors === null) {
                vErrors = [err39];
              } else {
                vErrors.push(err39);
              }
              errors++;
            }
          }
        } else {
          const err40 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema19.type, parentSchema: schema19, data };
          if (vErrors === null) {
            vErrors = [err40];
          } else {
            vErrors.push(err40);
          }
          errors++;
        }
        validate52.errors = vErrors;
        return errors === 0;
      }
      validate52.evaluated = { "props": { "receipt_v": true, "receipt_id": true, "run_id": true, "counter": true, "timestamp": true, "event_type": true, "decision": true, "policy": true, "chain": true, "signer": true }, "dynamicProps": false, "dynamicItems": false };
    }
  });

  // src/core/errors.ts
  var ExplainedError = class extends Error {
    constructor(message, hint) {
      super(message);
      this.hint = hint;
    }
    hint;
  };
  var InputError = class extends ExplainedError {
    constructor(message, hint, position) {
      super(message, hint);
      this.position = position;
    }
    position;
    name = "InputError";
  };
  function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
  }
  function rethrowIn(file, error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(\`\${file}: \${error.message}\`, error.hint, error.position);
  }
  function inFile(file, read) {
    try {
      return read();
    } catch (error) {
      return rethrowIn(file, error);
    }
  }

  // node_modules/@humanwhocodes/momoa/dist/momoa.js
  var CHAR_0 = 48;
  var CHAR_1 = 49;
  var CHAR_9 = 57;
  var CHAR_BACKSLASH = 92;
  var CHAR_DOLLAR = 36;
  var CHAR_DOT = 46;
  var CHAR_DOUBLE_QUOTE = 34;
  var CHAR_LOWER_A = 97;
  var CHAR_LOWER_E = 101;
  var CHAR_LOWER_F = 102;
  var CHAR_LOWER_N = 110;
  var CHAR_LOWER_T = 116;
  var CHAR_LOWER_U = 117;
  var CHAR_LOWER_X = 120;
  var CHAR_LOWER_Z = 122;
  var CHAR_MINUS = 45;
  var CHAR_NEWLINE = 10;
  var CHAR_PLUS = 43;
  var CHAR_RETURN = 13;
  var CHAR_SINGLE_QUOTE = 39;
  var CHAR_SLASH = 47;
  var CHAR_SPACE = 32;
  var CHAR_TAB = 9;
  var CHAR_UNDERSCORE = 95;
  var CHAR_UPPER_A = 65;
  var CHAR_UPPER_E = 69;
  var CHAR_UPPER_F = 70;
  var CHAR_UPPER_N = 78;
  var CHAR_UPPER_X = 88;
  var CHAR_UPPER_Z = 90;
  var CHAR_LOWER_B = 98;
  var CHAR_LOWER_R = 114;
  var CHAR_LOWER_V = 118;
  var CHAR_LINE_SEPARATOR = 8232;
  var CHAR_PARAGRAPH_SEPARATOR = 8233;
  var CHAR_UPPER_I = 73;
  var CHAR_STAR = 42;
  var CHAR_VTAB = 11;
  var CHAR_FORM_FEED = 12;
  var CHAR_NBSP = 160;
  var CHAR_BOM = 65279;
  var CHAR_NON_BREAKING_SPACE = 160;
  var CHAR_EN_QUAD = 8192;
  var CHAR_EM_QUAD = 8193;
  var CHAR_EN_SPACE = 8194;
  var CHAR_EM_SPACE = 8195;
  var CHAR_THREE_PER_EM_SPACE = 8196;
  var CHAR_FOUR_PER_EM_SPACE = 8197;
  var CHAR_SIX_PER_EM_SPACE = 8198;
  var CHAR_FIGURE_SPACE = 8199;
  var CHAR_PUNCTUATION_SPACE = 8200;
  var CHAR_THIN_SPACE = 8201;
  var CHAR_HAIR_SPACE = 8202;
  var CHAR_NARROW_NO_BREAK_SPACE = 8239;
  var CHAR_MEDIUM_MATHEMATICAL_SPACE = 8287;
  var CHAR_IDEOGRAPHIC_SPACE = 12288;
  var LBRACKET = "[";
  var RBRACKET = "]";
  var LBRACE = "{";
  var RBRACE = "}";
  var COLON = ":";
  var COMMA = ",";
  var TRUE = "true";
  var FALSE = "false";
  var NULL = "null";
  var NAN$1 = "NaN";
  var INFINITY$1 = "Infinity";
  var QUOTE = '"';
  var escapeToChar = /* @__PURE__ */ new Map([
    [CHAR_DOUBLE_QUOTE, QUOTE],
    [CHAR_BACKSLASH, "\\\\"],
    [CHAR_SLASH, "/"],
    [CHAR_LOWER_B, "\\b"],
    [CHAR_LOWER_N, "\\n"],
    [CHAR_LOWER_F, "\\f"],
    [CHAR_LOWER_R, "\\r"],
    [CHAR_LOWER_T, "	"]
  ]);
  var json5EscapeToChar = new Map([
    ...escapeToChar,
    [CHAR_LOWER_V, "\\v"],
    [CHAR_0, "\\0"]
  ]);
  var charToEscape = /* @__PURE__ */ new Map([
    [QUOTE, QUOTE],
    ["\\\\", "\\\\"],
    ["/", "/"],
    ["\\b", "b"],
    ["\\n", "n"],
    ["\\f", "f"],
    ["\\r", "r"],
    ["	", "t"]
  ]);
  var json5CharToEscape = new Map([
    ...charToEscape,
    ["\\v", "v"],
    ["\\0", "0"],
    ["\\u2028", "u2028"],
    ["\\u2029", "u2029"]
  ]);
  var knownTokenTypes = /* @__PURE__ */ new Map([
    [LBRACKET, "LBracket"],
    [RBRACKET, "RBracket"],
    [LBRACE, "LBrace"],
    [RBRACE, "RBrace"],
    [COLON, "Colon"],
    [COMMA, "Comma"],
    [TRUE, "Boolean"],
    [FALSE, "Boolean"],
    [NULL, "Null"]
  ]);
  var knownJSON5TokenTypes = new Map([
    ...knownTokenTypes,
    [NAN$1, "Number"],
    [INFINITY$1, "Number"]
  ]);
  var json5LineTerminators = /* @__PURE__ */ new Set([
    CHAR_NEWLINE,
    CHAR_RETURN,
    CHAR_LINE_SEPARATOR,
    CHAR_PARAGRAPH_SEPARATOR
  ]);
  var ErrorWithLocation = class extends Error {
    /**
     * Creates a new instance.
     * @param {string} message The error message to report. 
     * @param {Location} loc The location information for the error.
     */
    constructor(message, { line, column, offset }) {
      super(\`\${message} (\${line}:\${column})\`);
      this.line = line;
      this.column = column;
      this.offset = offset;
    }
  };
  var UnexpectedChar = class extends ErrorWithLocation {
    /**
     * Creates a new instance.
     * @param {number} unexpected The character that was found.
     * @param {Location} loc The location information for the found character.
     */
    constructor(unexpected, loc) {
      super(\`Unexpected character '\${String.fromCharCode(unexpected)}' found.\`, loc);
    }
  };
  var UnexpectedIdentifier = class extends ErrorWithLocation {
    /**
     * Creates a new instance.
     * @param {string} unexpected The character that was found.
     * @param {Location} loc The location information for the found character.
     */
    constructor(unexpected, loc) {
      super(\`Unexpected identifier '\${unexpected}' found.\`, loc);
    }
  };
  var UnexpectedToken = class extends ErrorWithLocation {
    /**
     * Creates a new instance.
     * @param {Token} token The token that was found. 
     */
    constructor(token) {
      super(\`Unexpected token \${token.type} found.\`, token.loc.start);
    }
  };
  var UnexpectedEOF = class extends ErrorWithLocation {
    /**
     * Creates a new instance.
     * @param {Location} loc The location information for the found character.
     */
    constructor(loc) {
      super("Unexpected end of input found.", loc);
    }
  };
  var ID_Start = /[\\xAA\\xB5\\xBA\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02C1\\u02C6-\\u02D1\\u02E0-\\u02E4\\u02EC\\u02EE\\u0370-\\u0374\\u0376\\u0377\\u037A-\\u037D\\u037F\\u0386\\u0388-\\u038A\\u038C\\u038E-\\u03A1\\u03A3-\\u03F5\\u03F7-\\u0481\\u048A-\\u052F\\u0531-\\u0556\\u0559\\u0561-\\u0587\\u05D0-\\u05EA\\u05F0-\\u05F2\\u0620-\\u064A\\u066E\\u066F\\u0671-\\u06D3\\u06D5\\u06E5\\u06E6\\u06EE\\u06EF\\u06FA-\\u06FC\\u06FF\\u0710\\u0712-\\u072F\\u074D-\\u07A5\\u07B1\\u07CA-\\u07EA\\u07F4\\u07F5\\u07FA\\u0800-\\u0815\\u081A\\u0824\\u0828\\u0840-\\u0858\\u0860-\\u086A\\u08A0-\\u08B4\\u08B6-\\u08BD\\u0904-\\u0939\\u093D\\u0950\\u0958-\\u0961\\u0971-\\u0980\\u0985-\\u098C\\u098F\\u0990\\u0993-\\u09A8\\u09AA-\\u09B0\\u09B2\\u09B6-\\u09B9\\u09BD\\u09CE\\u09DC\\u09DD\\u09DF-\\u09E1\\u09F0\\u09F1\\u09FC\\u0A05-\\u0A0A\\u0A0F\\u0A10\\u0A13-\\u0A28\\u0A2A-\\u0A30\\u0A32\\u0A33\\u0A35\\u0A36\\u0A38\\u0A39\\u0A59-\\u0A5C\\u0A5E\\u0A72-\\u0A74\\u0A85-\\u0A8D\\u0A8F-\\u0A91\\u0A93-\\u0AA8\\u0AAA-\\u0AB0\\u0AB2\\u0AB3\\u0AB5-\\u0AB9\\u0ABD\\u0AD0\\u0AE0\\u0AE1\\u0AF9\\u0B05-\\u0B0C\\u0B0F\\u0B10\\u0B13-\\u0B28\\u0B2A-\\u0B30\\u0B32\\u0B33\\u0B35-\\u0B39\\u0B3D\\u0B5C\\u0B5D\\u0B5F-\\u0B61\\u0B71\\u0B83\\u0B85-\\u0B8A\\u0B8E-\\u0B90\\u0B92-\\u0B95\\u0B99\\u0B9A\\u0B9C\\u0B9E\\u0B9F\\u0BA3\\u0BA4\\u0BA8-\\u0BAA\\u0BAE-\\u0BB9\\u0BD0\\u0C05-\\u0C0C\\u0C0E-\\u0C10\\u0C12-\\u0C28\\u0C2A-\\u0C39\\u0C3D\\u0C58-\\u0C5A\\u0C60\\u0C61\\u0C80\\u0C85-\\u0C8C\\u0C8E-\\u0C90\\u0C92-\\u0CA8\\u0CAA-\\u0CB3\\u0CB5-\\u0CB9\\u0CBD\\u0CDE\\u0CE0\\u0CE1\\u0CF1\\u0CF2\\u0D05-\\u0D0C\\u0D0E-\\u0D10\\u0D12-\\u0D3A\\u0D3D\\u0D4E\\u0D54-\\u0D56\\u0D5F-\\u0D61\\u0D7A-\\u0D7F\\u0D85-\\u0D96\\u0D9A-\\u0DB1\\u0DB3-\\u0DBB\\u0DBD\\u0DC0-\\u0DC6\\u0E01-\\u0E30\\u0E32\\u0E33\\u0E40-\\u0E46\\u0E81\\u0E82\\u0E84\\u0E87\\u0E88\\u0E8A\\u0E8D\\u0E94-\\u0E97\\u0E99-\\u0E9F\\u0EA1-\\u0EA3\\u0EA5\\u0EA7\\u0EAA\\u0EAB\\u0EAD-\\u0EB0\\u0EB2\\u0EB3\\u0EBD\\u0EC0-\\u0EC4\\u0EC6\\u0EDC-\\u0EDF\\u0F00\\u0F40-\\u0F47\\u0F49-\\u0F6C\\u0F88-\\u0F8C\\u1000-\\u102A\\u103F\\u1050-\\u1055\\u105A-\\u105D\\u1061\\u1065\\u1066\\u106E-\\u1070\\u1075-\\u1081\\u108E\\u10A0-\\u10C5\\u10C7\\u10CD\\u10D0-\\u10FA\\u10FC-\\u1248\\u124A-\\u124D\\u1250-\\u1256\\u1258\\u125A-\\u125D\\u1260-\\u1288\\u128A-\\u128D\\u1290-\\u12B0\\u12B2-\\u12B5\\u12B8-\\u12BE\\u12C0\\u12C2-\\u12C5\\u12C8-\\u12D6\\u12D8-\\u1310\\u1312-\\u1315\\u1318-\\u135A\\u1380-\\u138F\\u13A0-\\u13F5\\u13F8-\\u13FD\\u1401-\\u166C\\u166F-\\u167F\\u1681-\\u169A\\u16A0-\\u16EA\\u16EE-\\u16F8\\u1700-\\u170C\\u170E-\\u1711\\u1720-\\u1731\\u1740-\\u1751\\u1760-\\u176C\\u176E-\\u1770\\u1780-\\u17B3\\u17D7\\u17DC\\u1820-\\u1877\\u1880-\\u1884\\u1887-\\u18A8\\u18AA\\u18B0-\\u18F5\\u1900-\\u191E\\u1950-\\u196D\\u1970-\\u1974\\u1980-\\u19AB\\u19B0-\\u19C9\\u1A00-\\u1A16\\u1A20-\\u1A54\\u1AA7\\u1B05-\\u1B33\\u1B45-\\u1B4B\\u1B83-\\u1BA0\\u1BAE\\u1BAF\\u1BBA-\\u1BE5\\u1C00-\\u1C23\\u1C4D-\\u1C4F\\u1C5A-\\u1C7D\\u1C80-\\u1C88\\u1CE9-\\u1CEC\\u1CEE-\\u1CF1\\u1CF5\\u1CF6\\u1D00-\\u1DBF\\u1E00-\\u1F15\\u1F18-\\u1F1D\\u1F20-\\u1F45\\u1F48-\\u1F4D\\u1F50-\\u1F57\\u1F59\\u1F5B\\u1F5D\\u1F5F-\\u1F7D\\u1F80-\\u1FB4\\u1FB6-\\u1FBC\\u1FBE\\u1FC2-\\u1FC4\\u1FC6-\\u1FCC\\u1FD0-\\u1FD3\\u1FD6-\\u1FDB\\u1FE0-\\u1FEC\\u1FF2-\\u1FF4\\u1FF6-\\u1FFC\\u2071\\u207F\\u2090-\\u209C\\u2102\\u2107\\u210A-\\u2113\\u2115\\u2119-\\u211D\\u2124\\u2126\\u2128\\u212A-\\u212D\\u212F-\\u2139\\u213C-\\u213F\\u2145-\\u2149\\u214E\\u2160-\\u2188\\u2C00-\\u2C2E\\u2C30-\\u2C5E\\u2C60-\\u2CE4\\u2CEB-\\u2CEE\\u2CF2\\u2CF3\\u2D00-\\u2D25\\u2D27\\u2D2D\\u2D30-\\u2D67\\u2D6F\\u2D80-\\u2D96\\u2DA0-\\u2DA6\\u2DA8-\\u2DAE\\u2DB0-\\u2DB6\\u2DB8-\\u2DBE\\u2DC0-\\u2DC6\\u2DC8-\\u2DCE\\u2DD0-\\u2DD6\\u2DD8-\\u2DDE\\u2E2F\\u3005-\\u3007\\u3021-\\u3029\\u3031-\\u3035\\u3038-\\u303C\\u3041-\\u3096\\u309D-\\u309F\\u30A1-\\u30FA\\u30FC-\\u30FF\\u3105-\\u312E\\u3131-\\u318E\\u31A0-\\u31BA\\u31F0-\\u31FF\\u3400-\\u4DB5\\u4E00-\\u9FEA\\uA000-\\uA48C\\uA4D0-\\uA4FD\\uA500-\\uA60C\\uA610-\\uA61F\\uA62A\\uA62B\\uA640-\\uA66E\\uA67F-\\uA69D\\uA6A0-\\uA6EF\\uA717-\\uA71F\\uA722-\\uA788\\uA78B-\\uA7AE\\uA7B0-\\uA7B7\\uA7F7-\\uA801\\uA803-\\uA805\\uA807-\\uA80A\\uA80C-\\uA822\\uA840-\\uA873\\uA882-\\uA8B3\\uA8F2-\\uA8F7\\uA8FB\\uA8FD\\uA90A-\\uA925\\uA930-\\uA946\\uA960-\\uA97C\\uA984-\\uA9B2\\uA9CF\\uA9E0-\\uA9E4\\uA9E6-\\uA9EF\\uA9FA-\\uA9FE\\uAA00-\\uAA28\\uAA40-\\uAA42\\uAA44-\\uAA4B\\uAA60-\\uAA76\\uAA7A\\uAA7E-\\uAAAF\\uAAB1\\uAAB5\\uAAB6\\uAAB9-\\uAABD\\uAAC0\\uAAC2\\uAADB-\\uAADD\\uAAE0-\\uAAEA\\uAAF2-\\uAAF4\\uAB01-\\uAB06\\uAB09-\\uAB0E\\uAB11-\\uAB16\\uAB20-\\uAB26\\uAB28-\\uAB2E\\uAB30-\\uAB5A\\uAB5C-\\uAB65\\uAB70-\\uABE2\\uAC00-\\uD7A3\\uD7B0-\\uD7C6\\uD7CB-\\uD7FB\\uF900-\\uFA6D\\uFA70-\\uFAD9\\uFB00-\\uFB06\\uFB13-\\uFB17\\uFB1D\\uFB1F-\\uFB28\\uFB2A-\\uFB36\\uFB38-\\uFB3C\\uFB3E\\uFB40\\uFB41\\uFB43\\uFB44\\uFB46-\\uFBB1\\uFBD3-\\uFD3D\\uFD50-\\uFD8F\\uFD92-\\uFDC7\\uFDF0-\\uFDFB\\uFE70-\\uFE74\\uFE76-\\uFEFC\\uFF21-\\uFF3A\\uFF41-\\uFF5A\\uFF66-\\uFFBE\\uFFC2-\\uFFC7\\uFFCA-\\uFFCF\\uFFD2-\\uFFD7\\uFFDA-\\uFFDC]|\\uD800[\\uDC00-\\uDC0B\\uDC0D-\\uDC26\\uDC28-\\uDC3A\\uDC3C\\uDC3D\\uDC3F-\\uDC4D\\uDC50-\\uDC5D\\uDC80-\\uDCFA\\uDD40-\\uDD74\\uDE80-\\uDE9C\\uDEA0-\\uDED0\\uDF00-\\uDF1F\\uDF2D-\\uDF4A\\uDF50-\\uDF75\\uDF80-\\uDF9D\\uDFA0-\\uDFC3\\uDFC8-\\uDFCF\\uDFD1-\\uDFD5]|\\uD801[\\uDC00-\\uDC9D\\uDCB0-\\uDCD3\\uDCD8-\\uDCFB\\uDD00-\\uDD27\\uDD30-\\uDD63\\uDE00-\\uDF36\\uDF40-\\uDF55\\uDF60-\\uDF67]|\\uD802[\\uDC00-\\uDC05\\uDC08\\uDC0A-\\uDC35\\uDC37\\uDC38\\uDC3C\\uDC3F-\\uDC55\\uDC60-\\uDC76\\uDC80-\\uDC9E\\uDCE0-\\uDCF2\\uDCF4\\uDCF5\\uDD00-\\uDD15\\uDD20-\\uDD39\\uDD80-\\uDDB7\\uDDBE\\uDDBF\\uDE00\\uDE10-\\uDE13\\uDE15-\\uDE17\\uDE19-\\uDE33\\uDE60-\\uDE7C\\uDE80-\\uDE9C\\uDEC0-\\uDEC7\\uDEC9-\\uDEE4\\uDF00-\\uDF35\\uDF40-\\uDF55\\uDF60-\\uDF72\\uDF80-\\uDF91]|\\uD803[\\uDC00-\\uDC48\\uDC80-\\uDCB2\\uDCC0-\\uDCF2]|\\uD804[\\uDC03-\\uDC37\\uDC83-\\uDCAF\\uDCD0-\\uDCE8\\uDD03-\\uDD26\\uDD50-\\uDD72\\uDD76\\uDD83-\\uDDB2\\uDDC1-\\uDDC4\\uDDDA\\uDDDC\\uDE00-\\uDE11\\uDE13-\\uDE2B\\uDE80-\\uDE86\\uDE88\\uDE8A-\\uDE8D\\uDE8F-\\uDE9D\\uDE9F-\\uDEA8\\uDEB0-\\uDEDE\\uDF05-\\uDF0C\\uDF0F\\uDF10\\uDF13-\\uDF28\\uDF2A-\\uDF30\\uDF32\\uDF33\\uDF35-\\uDF39\\uDF3D\\uDF50\\uDF5D-\\uDF61]|\\uD805[\\uDC00-\\uDC34\\uDC47-\\uDC4A\\uDC80-\\uDCAF\\uDCC4\\uDCC5\\uDCC7\\uDD80-\\uDDAE\\uDDD8-\\uDDDB\\uDE00-\\uDE2F\\uDE44\\uDE80-\\uDEAA\\uDF00-\\uDF19]|\\uD806[\\uDCA0-\\uDCDF\\uDCFF\\uDE00\\uDE0B-\\uDE32\\uDE3A\\uDE50\\uDE5C-\\uDE83\\uDE86-\\uDE89\\uDEC0-\\uDEF8]|\\uD807[\\uDC00-\\uDC08\\uDC0A-\\uDC2E\\uDC40\\uDC72-\\uDC8F\\uDD00-\\uDD06\\uDD08\\uDD09\\uDD0B-\\uDD30\\uDD46]|\\uD808[\\uDC00-\\uDF99]|\\uD809[\\uDC00-\\uDC6E\\uDC80-\\uDD43]|[\\uD80C\\uD81C-\\uD820\\uD840-\\uD868\\uD86A-\\uD86C\\uD86F-\\uD872\\uD874-\\uD879][\\uDC00-\\uDFFF]|\\uD80D[\\uDC00-\\uDC2E]|\\uD811[\\uDC00-\\uDE46]|\\uD81A[\\uDC00-\\uDE38\\uDE40-\\uDE5E\\uDED0-\\uDEED\\uDF00-\\uDF2F\\uDF40-\\uDF43\\uDF63-\\uDF77\\uDF7D-\\uDF8F]|\\uD81B[\\uDF00-\\uDF44\\uDF50\\uDF93-\\uDF9F\\uDFE0\\uDFE1]|\\uD821[\\uDC00-\\uDFEC]|\\uD822[\\uDC00-\\uDEF2]|\\uD82C[\\uDC00-\\uDD1E\\uDD70-\\uDEFB]|\\uD82F[\\uDC00-\\uDC6A\\uDC70-\\uDC7C\\uDC80-\\uDC88\\uDC90-\\uDC99]|\\uD835[\\uDC00-\\uDC54\\uDC56-\\uDC9C\\uDC9E\\uDC9F\\uDCA2\\uDCA5\\uDCA6\\uDCA9-\\uDCAC\\uDCAE-\\uDCB9\\uDCBB\\uDCBD-\\uDCC3\\uDCC5-\\uDD05\\uDD07-\\uDD0A\\uDD0D-\\uDD14\\uDD16-\\uDD1C\\uDD1E-\\uDD39\\uDD3B-\\uDD3E\\uDD40-\\uDD44\\uDD46\\uDD4A-\\uDD50\\uDD52-\\uDEA5\\uDEA8-\\uDEC0\\uDEC2-\\uDEDA\\uDEDC-\\uDEFA\\uDEFC-\\uDF14\\uDF16-\\uDF34\\uDF36-\\uDF4E\\uDF50-\\uDF6E\\uDF70-\\uDF88\\uDF8A-\\uDFA8\\uDFAA-\\uDFC2\\uDFC4-\\uDFCB]|\\uD83A[\\uDC00-\\uDCC4\\uDD00-\\uDD43]|\\uD83B[\\uDE00-\\uDE03\\uDE05-\\uDE1F\\uDE21\\uDE22\\uDE24\\uDE27\\uDE29-\\uDE32\\uDE34-\\uDE37\\uDE39\\uDE3B\\uDE42\\uDE47\\uDE49\\uDE4B\\uDE4D-\\uDE4F\\uDE51\\uDE52\\uDE54\\uDE57\\uDE59\\uDE5B\\uDE5D\\uDE5F\\uDE61\\uDE62\\uDE64\\uDE67-\\uDE6A\\uDE6C-\\uDE72\\uDE74-\\uDE77\\uDE79-\\uDE7C\\uDE7E\\uDE80-\\uDE89\\uDE8B-\\uDE9B\\uDEA1-\\uDEA3\\uDEA5-\\uDEA9\\uDEAB-\\uDEBB]|\\uD869[\\uDC00-\\uDED6\\uDF00-\\uDFFF]|\\uD86D[\\uDC00-\\uDF34\\uDF40-\\uDFFF]|\\uD86E[\\uDC00-\\uDC1D\\uDC20-\\uDFFF]|\\uD873[\\uDC00-\\uDEA1\\uDEB0-\\uDFFF]|\\uD87A[\\uDC00-\\uDFE0]|\\uD87E[\\uDC00-\\uDE1D]/;
  var ID_Continue = /[\\xAA\\xB5\\xBA\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02C1\\u02C6-\\u02D1\\u02E0-\\u02E4\\u02EC\\u02EE\\u0300-\\u0374\\u0376\\u0377\\u037A-\\u037D\\u037F\\u0386\\u0388-\\u038A\\u038C\\u038E-\\u03A1\\u03A3-\\u03F5\\u03F7-\\u0481\\u0483-\\u0487\\u048A-\\u052F\\u0531-\\u0556\\u0559\\u0561-\\u0587\\u0591-\\u05BD\\u05BF\\u05C1\\u05C2\\u05C4\\u05C5\\u05C7\\u05D0-\\u05EA\\u05F0-\\u05F2\\u0610-\\u061A\\u0620-\\u0669\\u066E-\\u06D3\\u06D5-\\u06DC\\u06DF-\\u06E8\\u06EA-\\u06FC\\u06FF\\u0710-\\u074A\\u074D-\\u07B1\\u07C0-\\u07F5\\u07FA\\u0800-\\u082D\\u0840-\\u085B\\u0860-\\u086A\\u08A0-\\u08B4\\u08B6-\\u08BD\\u08D4-\\u08E1\\u08E3-\\u0963\\u0966-\\u096F\\u0971-\\u0983\\u0985-\\u098C\\u098F\\u0990\\u0993-\\u09A8\\u09AA-\\u09B0\\u09B2\\u09B6-\\u09B9\\u09BC-\\u09C4\\u09C7\\u09C8\\u09CB-\\u09CE\\u09D7\\u09DC\\u09DD\\u09DF-\\u09E3\\u09E6-\\u09F1\\u09FC\\u0A01-\\u0A03\\u0A05-\\u0A0A\\u0A0F\\u0A10\\u0A13-\\u0A28\\u0A2A-\\u0A30\\u0A32\\u0A33\\u0A35\\u0A36\\u0A38\\u0A39\\u0A3C\\u0A3E-\\u0A42\\u0A47\\u0A48\\u0A4B-\\u0A4D\\u0A51\\u0A59-\\u0A5C\\u0A5E\\u0A66-\\u0A75\\u0A81-\\u0A83\\u0A85-\\u0A8D\\u0A8F-\\u0A91\\u0A93-\\u0AA8\\u0AAA-\\u0AB0\\u0AB2\\u0AB3\\u0AB5-\\u0AB9\\u0ABC-\\u0AC5\\u0AC7-\\u0AC9\\u0ACB-\\u0ACD\\u0AD0\\u0AE0-\\u0AE3\\u0AE6-\\u0AEF\\u0AF9-\\u0AFF\\u0B01-\\u0B03\\u0B05-\\u0B0C\\u0B0F\\u0B10\\u0B13-\\u0B28\\u0B2A-\\u0B30\\u0B32\\u0B33\\u0B35-\\u0B39\\u0B3C-\\u0B44\\u0B47\\u0B48\\u0B4B-\\u0B4D\\u0B56\\u0B57\\u0B5C\\u0B5D\\u0B5F-\\u0B63\\u0B66-\\u0B6F\\u0B71\\u0B82\\u0B83\\u0B85-\\u0B8A\\u0B8E-\\u0B90\\u0B92-\\u0B95\\u0B99\\u0B9A\\u0B9C\\u0B9E\\u0B9F\\u0BA3\\u0BA4\\u0BA8-\\u0BAA\\u0BAE-\\u0BB9\\u0BBE-\\u0BC2\\u0BC6-\\u0BC8\\u0BCA-\\u0BCD\\u0BD0\\u0BD7\\u0BE6-\\u0BEF\\u0C00-\\u0C03\\u0C05-\\u0C0C\\u0C0E-\\u0C10\\u0C12-\\u0C28\\u0C2A-\\u0C39\\u0C3D-\\u0C44\\u0C46-\\u0C48\\u0C4A-\\u0C4D\\u0C55\\u0C56\\u0C58-\\u0C5A\\u0C60-\\u0C63\\u0C66-\\u0C6F\\u0C80-\\u0C83\\u0C85-\\u0C8C\\u0C8E-\\u0C90\\u0C92-\\u0CA8\\u0CAA-\\u0CB3\\u0CB5-\\u0CB9\\u0CBC-\\u0CC4\\u0CC6-\\u0CC8\\u0CCA-\\u0CCD\\u0CD5\\u0CD6\\u0CDE\\u0CE0-\\u0CE3\\u0CE6-\\u0CEF\\u0CF1\\u0CF2\\u0D00-\\u0D03\\u0D05-\\u0D0C\\u0D0E-\\u0D10\\u0D12-\\u0D44\\u0D46-\\u0D48\\u0D4A-\\u0D4E\\u0D54-\\u0D57\\u0D5F-\\u0D63\\u0D66-\\u0D6F\\u0D7A-\\u0D7F\\u0D82\\u0D83\\u0D85-\\u0D96\\u0D9A-\\u0DB1\\u0DB3-\\u0DBB\\u0DBD\\u0DC0-\\u0DC6\\u0DCA\\u0DCF-\\u0DD4\\u0DD6\\u0DD8-\\u0DDF\\u0DE6-\\u0DEF\\u0DF2\\u0DF3\\u0E01-\\u0E3A\\u0E40-\\u0E4E\\u0E50-\\u0E59\\u0E81\\u0E82\\u0E84\\u0E87\\u0E88\\u0E8A\\u0E8D\\u0E94-\\u0E97\\u0E99-\\u0E9F\\u0EA1-\\u0EA3\\u0EA5\\u0EA7\\u0EAA\\u0EAB\\u0EAD-\\u0EB9\\u0EBB-\\u0EBD\\u0EC0-\\u0EC4\\u0EC6\\u0EC8-\\u0ECD\\u0ED0-\\u0ED9\\u0EDC-\\u0EDF\\u0F00\\u0F18\\u0F19\\u0F20-\\u0F29\\u0F35\\u0F37\\u0F39\\u0F3E-\\u0F47\\u0F49-\\u0F6C\\u0F71-\\u0F84\\u0F86-\\u0F97\\u0F99-\\u0FBC\\u0FC6\\u1000-\\u1049\\u1050-\\u109D\\u10A0-\\u10C5\\u10C7\\u10CD\\u10D0-\\u10FA\\u10FC-\\u1248\\u124A-\\u124D\\u1250-\\u1256\\u1258\\u125A-\\u125D\\u1260-\\u1288\\u128A-\\u128D\\u1290-\\u12B0\\u12B2-\\u12B5\\u12B8-\\u12BE\\u12C0\\u12C2-\\u12C5\\u12C8-\\u12D6\\u12D8-\\u1310\\u1312-\\u1315\\u1318-\\u135A\\u135D-\\u135F\\u1380-\\u138F\\u13A0-\\u13F5\\u13F8-\\u13FD\\u1401-\\u166C\\u166F-\\u167F\\u1681-\\u169A\\u16A0-\\u16EA\\u16EE-\\u16F8\\u1700-\\u170C\\u170E-\\u1714\\u1720-\\u1734\\u1740-\\u1753\\u1760-\\u176C\\u176E-\\u1770\\u1772\\u1773\\u1780-\\u17D3\\u17D7\\u17DC\\u17DD\\u17E0-\\u17E9\\u180B-\\u180D\\u1810-\\u1819\\u1820-\\u1877\\u1880-\\u18AA\\u18B0-\\u18F5\\u1900-\\u191E\\u1920-\\u192B\\u1930-\\u193B\\u1946-\\u196D\\u1970-\\u1974\\u1980-\\u19AB\\u19B0-\\u19C9\\u19D0-\\u19D9\\u1A00-\\u1A1B\\u1A20-\\u1A5E\\u1A60-\\u1A7C\\u1A7F-\\u1A89\\u1A90-\\u1A99\\u1AA7\\u1AB0-\\u1ABD\\u1B00-\\u1B4B\\u1B50-\\u1B59\\u1B6B-\\u1B73\\u1B80-\\u1BF3\\u1C00-\\u1C37\\u1C40-\\u1C49\\u1C4D-\\u1C7D\\u1C80-\\u1C88\\u1CD0-\\u1CD2\\u1CD4-\\u1CF9\\u1D00-\\u1DF9\\u1DFB-\\u1F15\\u1F18-\\u1F1D\\u1F20-\\u1F45\\u1F48-\\u1F4D\\u1F50-\\u1F57\\u1F59\\u1F5B\\u1F5D\\u1F5F-\\u1F7D\\u1F80-\\u1FB4\\u1FB6-\\u1FBC\\u1FBE\\u1FC2-\\u1FC4\\u1FC6-\\u1FCC\\u1FD0-\\u1FD3\\u1FD6-\\u1FDB\\u1FE0-\\u1FEC\\u1FF2-\\u1FF4\\u1FF6-\\u1FFC\\u203F\\u2040\\u2054\\u2071\\u207F\\u2090-\\u209C\\u20D0-\\u20DC\\u20E1\\u20E5-\\u20F0\\u2102\\u2107\\u210A-\\u2113\\u2115\\u2119-\\u211D\\u2124\\u2126\\u2128\\u212A-\\u212D\\u212F-\\u2139\\u213C-\\u213F\\u2145-\\u2149\\u214E\\u2160-\\u2188\\u2C00-\\u2C2E\\u2C30-\\u2C5E\\u2C60-\\u2CE4\\u2CEB-\\u2CF3\\u2D00-\\u2D25\\u2D27\\u2D2D\\u2D30-\\u2D67\\u2D6F\\u2D7F-\\u2D96\\u2DA0-\\u2DA6\\u2DA8-\\u2DAE\\u2DB0-\\u2DB6\\u2DB8-\\u2DBE\\u2DC0-\\u2DC6\\u2DC8-\\u2DCE\\u2DD0-\\u2DD6\\u2DD8-\\u2DDE\\u2DE0-\\u2DFF\\u2E2F\\u3005-\\u3007\\u3021-\\u302F\\u3031-\\u3035\\u3038-\\u303C\\u3041-\\u3096\\u3099\\u309A\\u309D-\\u309F\\u30A1-\\u30FA\\u30FC-\\u30FF\\u3105-\\u312E\\u3131-\\u318E\\u31A0-\\u31BA\\u31F0-\\u31FF\\u3400-\\u4DB5\\u4E00-\\u9FEA\\uA000-\\uA48C\\uA4D0-\\uA4FD\\uA500-\\uA60C\\uA610-\\uA62B\\uA640-\\uA66F\\uA674-\\uA67D\\uA67F-\\uA6F1\\uA717-\\uA71F\\uA722-\\uA788\\uA78B-\\uA7AE\\uA7B0-\\uA7B7\\uA7F7-\\uA827\\uA840-\\uA873\\uA880-\\uA8C5\\uA8D0-\\uA8D9\\uA8E0-\\uA8F7\\uA8FB\\uA8FD\\uA900-\\uA92D\\uA930-\\uA953\\uA960-\\uA97C\\uA980-\\uA9C0\\uA9CF-\\uA9D9\\uA9E0-\\uA9FE\\uAA00-\\uAA36\\uAA40-\\uAA4D\\uAA50-\\uAA59\\uAA60-\\uAA76\\uAA7A-\\uAAC2\\uAADB-\\uAADD\\uAAE0-\\uAAEF\\uAAF2-\\uAAF6\\uAB01-\\uAB06\\uAB09-\\uAB0E\\uAB11-\\uAB16\\uAB20-\\uAB26\\uAB28-\\uAB2E\\uAB30-\\uAB5A\\uAB5C-\\uAB65\\uAB70-\\uABEA\\uABEC\\uABED\\uABF0-\\uABF9\\uAC00-\\uD7A3\\uD7B0-\\uD7C6\\uD7CB-\\uD7FB\\uF900-\\uFA6D\\uFA70-\\uFAD9\\uFB00-\\uFB06\\uFB13-\\uFB17\\uFB1D-\\uFB28\\uFB2A-\\uFB36\\uFB38-\\uFB3C\\uFB3E\\uFB40\\uFB41\\uFB43\\uFB44\\uFB46-\\uFBB1\\uFBD3-\\uFD3D\\uFD50-\\uFD8F\\uFD92-\\uFDC7\\uFDF0-\\uFDFB\\uFE00-\\uFE0F\\uFE20-\\uFE2F\\uFE33\\uFE34\\uFE4D-\\uFE4F\\uFE70-\\uFE74\\uFE76-\\uFEFC\\uFF10-\\uFF19\\uFF21-\\uFF3A\\uFF3F\\uFF41-\\uFF5A\\uFF66-\\uFFBE\\uFFC2-\\uFFC7\\uFFCA-\\uFFCF\\uFFD2-\\uFFD7\\uFFDA-\\uFFDC]|\\uD800[\\uDC00-\\uDC0B\\uDC0D-\\uDC26\\uDC28-\\uDC3A\\uDC3C\\uDC3D\\uDC3F-\\uDC4D\\uDC50-\\uDC5D\\uDC80-\\uDCFA\\uDD40-\\uDD74\\uDDFD\\uDE80-\\uDE9C\\uDEA0-\\uDED0\\uDEE0\\uDF00-\\uDF1F\\uDF2D-\\uDF4A\\uDF50-\\uDF7A\\uDF80-\\uDF9D\\uDFA0-\\uDFC3\\uDFC8-\\uDFCF\\uDFD1-\\uDFD5]|\\uD801[\\uDC00-\\uDC9D\\uDCA0-\\uDCA9\\uDCB0-\\uDCD3\\uDCD8-\\uDCFB\\uDD00-\\uDD27\\uDD30-\\uDD63\\uDE00-\\uDF36\\uDF40-\\uDF55\\uDF60-\\uDF67]|\\uD802[\\uDC00-\\uDC05\\uDC08\\uDC0A-\\uDC35\\uDC37\\uDC38\\uDC3C\\uDC3F-\\uDC55\\uDC60-\\uDC76\\uDC80-\\uDC9E\\uDCE0-\\uDCF2\\uDCF4\\uDCF5\\uDD00-\\uDD15\\uDD20-\\uDD39\\uDD80-\\uDDB7\\uDDBE\\uDDBF\\uDE00-\\uDE03\\uDE05\\uDE06\\uDE0C-\\uDE13\\uDE15-\\uDE17\\uDE19-\\uDE33\\uDE38-\\uDE3A\\uDE3F\\uDE60-\\uDE7C\\uDE80-\\uDE9C\\uDEC0-\\uDEC7\\uDEC9-\\uDEE6\\uDF00-\\uDF35\\uDF40-\\uDF55\\uDF60-\\uDF72\\uDF80-\\uDF91]|\\uD803[\\uDC00-\\uDC48\\uDC80-\\uDCB2\\uDCC0-\\uDCF2]|\\uD804[\\uDC00-\\uDC46\\uDC66-\\uDC6F\\uDC7F-\\uDCBA\\uDCD0-\\uDCE8\\uDCF0-\\uDCF9\\uDD00-\\uDD34\\uDD36-\\uDD3F\\uDD50-\\uDD73\\uDD76\\uDD80-\\uDDC4\\uDDCA-\\uDDCC\\uDDD0-\\uDDDA\\uDDDC\\uDE00-\\uDE11\\uDE13-\\uDE37\\uDE3E\\uDE80-\\uDE86\\uDE88\\uDE8A-\\uDE8D\\uDE8F-\\uDE9D\\uDE9F-\\uDEA8\\uDEB0-\\uDEEA\\uDEF0-\\uDEF9\\uDF00-\\uDF03\\uDF05-\\uDF0C\\uDF0F\\uDF10\\uDF13-\\uDF28\\uDF2A-\\uDF30\\uDF32\\uDF33\\uDF35-\\uDF39\\uDF3C-\\uDF44\\uDF47\\uDF48\\uDF4B-\\uDF4D\\uDF50\\uDF57\\uDF5D-\\uDF63\\uDF66-\\uDF6C\\uDF70-\\uDF74]|\\uD805[\\uDC00-\\uDC4A\\uDC50-\\uDC59\\uDC80-\\uDCC5\\uDCC7\\uDCD0-\\uDCD9\\uDD80-\\uDDB5\\uDDB8-\\uDDC0\\uDDD8-\\uDDDD\\uDE00-\\uDE40\\uDE44\\uDE50-\\uDE59\\uDE80-\\uDEB7\\uDEC0-\\uDEC9\\uDF00-\\uDF19\\uDF1D-\\uDF2B\\uDF30-\\uDF39]|\\uD806[\\uDCA0-\\uDCE9\\uDCFF\\uDE00-\\uDE3E\\uDE47\\uDE50-\\uDE83\\uDE86-\\uDE99\\uDEC0-\\uDEF8]|\\uD807[\\uDC00-\\uDC08\\uDC0A-\\uDC36\\uDC38-\\uDC40\\uDC50-\\uDC59\\uDC72-\\uDC8F\\uDC92-\\uDCA7\\uDCA9-\\uDCB6\\uDD00-\\uDD06\\uDD08\\uDD09\\uDD0B-\\uDD36\\uDD3A\\uDD3C\\uDD3D\\uDD3F-\\uDD47\\uDD50-\\uDD59]|\\uD808[\\uDC00-\\uDF99]|\\uD809[\\uDC00-\\uDC6E\\uDC80-\\uDD43]|[\\uD80C\\uD81C-\\uD820\\uD840-\\uD868\\uD86A-\\uD86C\\uD86F-\\uD872\\uD874-\\uD879][\\uDC00-\\uDFFF]|\\uD80D[\\uDC00-\\uDC2E]|\\uD811[\\uDC00-\\uDE46]|\\uD81A[\\uDC00-\\uDE38\\uDE40-\\uDE5E\\uDE60-\\uDE69\\uDED0-\\uDEED\\uDEF0-\\uDEF4\\uDF00-\\uDF36\\uDF40-\\uDF43\\uDF50-\\uDF59\\uDF63-\\uDF77\\uDF7D-\\uDF8F]|\\uD81B[\\uDF00-\\uDF44\\uDF50-\\uDF7E\\uDF8F-\\uDF9F\\uDFE0\\uDFE1]|\\uD821[\\uDC00-\\uDFEC]|\\uD822[\\uDC00-\\uDEF2]|\\uD82C[\\uDC00-\\uDD1E\\uDD70-\\uDEFB]|\\uD82F[\\uDC00-\\uDC6A\\uDC70-\\uDC7C\\uDC80-\\uDC88\\uDC90-\\uDC99\\uDC9D\\uDC9E]|\\uD834[\\uDD65-\\uDD69\\uDD6D-\\uDD72\\uDD7B-\\uDD82\\uDD85-\\uDD8B\\uDDAA-\\uDDAD\\uDE42-\\uDE44]|\\uD835[\\uDC00-\\uDC54\\uDC56-\\uDC9C\\uDC9E\\uDC9F\\uDCA2\\uDCA5\\uDCA6\\uDCA9-\\uDCAC\\uDCAE-\\uDCB9\\uDCBB\\uDCBD-\\uDCC3\\uDCC5-\\uDD05\\uDD07-\\uDD0A\\uDD0D-\\uDD14\\uDD16-\\uDD1C\\uDD1E-\\uDD39\\uDD3B-\\uDD3E\\uDD40-\\uDD44\\uDD46\\uDD4A-\\uDD50\\uDD52-\\uDEA5\\uDEA8-\\uDEC0\\uDEC2-\\uDEDA\\uDEDC-\\uDEFA\\uDEFC-\\uDF14\\uDF16-\\uDF34\\uDF36-\\uDF4E\\uDF50-\\uDF6E\\uDF70-\\uDF88\\uDF8A-\\uDFA8\\uDFAA-\\uDFC2\\uDFC4-\\uDFCB\\uDFCE-\\uDFFF]|\\uD836[\\uDE00-\\uDE36\\uDE3B-\\uDE6C\\uDE75\\uDE84\\uDE9B-\\uDE9F\\uDEA1-\\uDEAF]|\\uD838[\\uDC00-\\uDC06\\uDC08-\\uDC18\\uDC1B-\\uDC21\\uDC23\\uDC24\\uDC26-\\uDC2A]|\\uD83A[\\uDC00-\\uDCC4\\uDCD0-\\uDCD6\\uDD00-\\uDD4A\\uDD50-\\uDD59]|\\uD83B[\\uDE00-\\uDE03\\uDE05-\\uDE1F\\uDE21\\uDE22\\uDE24\\uDE27\\uDE29-\\uDE32\\uDE34-\\uDE37\\uDE39\\uDE3B\\uDE42\\uDE47\\uDE49\\uDE4B\\uDE4D-\\uDE4F\\uDE51\\uDE52\\uDE54\\uDE57\\uDE59\\uDE5B\\uDE5D\\uDE5F\\uDE61\\uDE62\\uDE64\\uDE67-\\uDE6A\\uDE6C-\\uDE72\\uDE74-\\uDE77\\uDE79-\\uDE7C\\uDE7E\\uDE80-\\uDE89\\uDE8B-\\uDE9B\\uDEA1-\\uDEA3\\uDEA5-\\uDEA9\\uDEAB-\\uDEBB]|\\uD869[\\uDC00-\\uDED6\\uDF00-\\uDFFF]|\\uD86D[\\uDC00-\\uDF34\\uDF40-\\uDFFF]|\\uD86E[\\uDC00-\\uDC1D\\uDC20-\\uDFFF]|\\uD873[\\uDC00-\\uDEA1\\uDEB0-\\uDFFF]|\\uD87A[\\uDC00-\\uDFE0]|\\uD87E[\\uDC00-\\uDE1D]|\\uDB40[\\uDD00-\\uDDEF]/;
  var CHAR_CR = 13;
  var CHAR_LF = 10;
  var CharCodeReader = class {
    /**
     * The text to read from.
     * @type {string}
     */
    #text = "";
    /**
     * The current line number.
     * @type {number}
     */
    #line = 1;
    /**
     * The current column number.
     * @type {number}
     */
    #column = 0;
    /**
     * The current offset in the text.
     * @type {number}
     */
    #offset = -1;
    /**
     * Whether the last character read was a new line.
     * @type {boolean}
     */
    #newLine = false;
    /**
     * The last character code read.
     * @type {number}
     */
    #last = -1;
    /**
     * Whether the reader has ended.
     * @type {boolean}
     */
    #ended = false;
    /**
     * Creates a new instance.
     * @param {string} text The text to read from
     */
    constructor(text) {
      this.#text = text;
    }
    /**
     * Ends the reader.
     * @returns {void}
     */
    #end() {
      if (this.#ended) {
        return;
      }
      this.#column++;
      this.#offset++;
      this.#last = -1;
      this.#ended = true;
    }
    /**
     * Returns the current position of the reader.
     * @returns {Location} An object with line, column, and offset properties.
     */
    locate() {
      return {
        line: this.#line,
        column: this.#column,
        offset: this.#offset
      };
    }
    /**
     * Reads the next character code in the text.
     * @returns {number} The next character code, or -1 if there are no more characters.
     */
    next() {
      if (this.#offset >= this.#text.length - 1) {
        this.#end();
        return -1;
      }
      this.#offset++;
      const charCode = this.#text.charCodeAt(this.#offset);
      if (this.#newLine) {
        this.#line++;
        this.#column = 1;
        this.#newLine = false;
      } else {
        this.#column++;
      }
      if (charCode === CHAR_CR) {
        this.#newLine = true;
        if (this.peek() === CHAR_LF) {
          this.#offset++;
        }
      } else if (charCode === CHAR_LF) {
        this.#newLine = true;
      }
      this.#last = charCode;
      return charCode;
    }
    /**
     * Peeks at the next character code in the text.
     * @returns {number} The next character code, or -1 if there are no more characters.
     */
    peek() {
      if (this.#offset === this.#text.length - 1) {
        return -1;
      }
      return this.#text.charCodeAt(this.#offset + 1);
    }
    /**
     * Determines if the next character code in the text matches a specific character code.
     * @param {(number) => boolean} fn A function to call on the next character.
     * @returns {boolean} True if the next character code matches, false if not.
     */
    match(fn) {
      if (fn(this.peek())) {
        this.next();
        return true;
      }
      return false;
    }
    /**
     * Returns the last character code read.
     * @returns {number} The last character code read.
     */
    current() {
      return this.#last;
    }
  };
  var INFINITY = "Infinity";
  var NAN = "NaN";
  var keywordStarts = /* @__PURE__ */ new Set([CHAR_LOWER_T, CHAR_LOWER_F, CHAR_LOWER_N]);
  var whitespace = /* @__PURE__ */ new Set([CHAR_SPACE, CHAR_TAB, CHAR_NEWLINE, CHAR_RETURN]);
  var json5Whitespace = /* @__PURE__ */ new Set([
    ...whitespace,
    CHAR_VTAB,
    CHAR_FORM_FEED,
    CHAR_NBSP,
    CHAR_LINE_SEPARATOR,
    CHAR_PARAGRAPH_SEPARATOR,
    CHAR_BOM,
    CHAR_NON_BREAKING_SPACE,
    CHAR_EN_QUAD,
    CHAR_EM_QUAD,
    CHAR_EN_SPACE,
    CHAR_EM_SPACE,
    CHAR_THREE_PER_EM_SPACE,
    CHAR_FOUR_PER_EM_SPACE,
    CHAR_SIX_PER_EM_SPACE,
    CHAR_FIGURE_SPACE,
    CHAR_PUNCTUATION_SPACE,
    CHAR_THIN_SPACE,
    CHAR_HAIR_SPACE,
    CHAR_NARROW_NO_BREAK_SPACE,
    CHAR_MEDIUM_MATHEMATICAL_SPACE,
    CHAR_IDEOGRAPHIC_SPACE
  ]);
  var DEFAULT_OPTIONS$1 = {
    mode: "json",
    ranges: false
  };
  var jsonKeywords = /* @__PURE__ */ new Set(["true", "false", "null"]);
  var tt = {
    EOF: 0,
    Number: 1,
    String: 2,
    Boolean: 3,
    Null: 4,
    NaN: 5,
    Infinity: 6,
    Identifier: 7,
    Colon: 20,
    LBrace: 21,
    RBrace: 22,
    LBracket: 23,
    RBracket: 24,
    Comma: 25,
    LineComment: 40,
    BlockComment: 41
  };
  function isDigit(c) {
    return c >= CHAR_0 && c <= CHAR_9;
  }
  function isHexDigit(c) {
    return isDigit(c) || c >= CHAR_UPPER_A && c <= CHAR_UPPER_F || c >= CHAR_LOWER_A && c <= CHAR_LOWER_F;
  }
  function isPositiveDigit(c) {
    return c >= CHAR_1 && c <= CHAR_9;
  }
  function isKeywordStart(c) {
    return keywordStarts.has(c);
  }
  function isNumberStart(c) {
    return isDigit(c) || c === CHAR_DOT || c === CHAR_MINUS;
  }
  function isJSON5NumberStart(c) {
    return isNumberStart(c) || c === CHAR_PLUS;
  }
  function isStringStart(c, json5) {
    return c === CHAR_DOUBLE_QUOTE || json5 && c === CHAR_SINGLE_QUOTE;
  }
  function isJSON5IdentifierStart(c) {
    if (c === CHAR_DOLLAR || c === CHAR_UNDERSCORE || c === CHAR_BACKSLASH) {
      return true;
    }
    if (c >= CHAR_LOWER_A && c <= CHAR_LOWER_Z || c >= CHAR_UPPER_A && c <= CHAR_UPPER_Z) {
      return true;
    }
    if (c === 8204 || c === 8205) {
      return true;
    }
    const ct = String.fromCharCode(c);
    return ID_Start.test(ct);
  }
  function isJSON5IdentifierPart(c) {
    if (isJSON5IdentifierStart(c) || isDigit(c)) {
      return true;
    }
    const ct = String.fromCharCode(c);
    return ID_Continue.test(ct);
  }
  var Tokenizer = class {
    /**
     * Options for the tokenizer.
     * @type {TokenizeOptions}
     */
    #options;
    /**
     * The source text to tokenize.
     * @type {string}
     */
    #text;
    /**
     * The reader for the source text.
     * @type {CharCodeReader}
     */
    #reader;
    /**
     * Indicates if the tokenizer is in JSON5 mode.
     * @type {boolean}
     */
    #json5;
    /**
     * Indicates if comments are allowed.
     * @type {boolean}
     */
    #allowComments;
    /**
     * Indicates if ranges should be included in the tokens.
     * @type {boolean}
     */
    #ranges;
    /**
     * The last token type read.
     * @type {Token}
     */
    #token;
    /**
     * Determines if a character is an escaped character.
     * @type {(c:number) => boolean}
     */
    #isEscapedCharacter;
    /**
     * Determines if a character is a JSON5 line terminator.
     * @type {(c:number) => boolean}
     */
    #isJSON5LineTerminator;
    /**
     * Determines if a character is a JSON5 hex escape.
     * @type {(c:number) => boolean}
     */
    #isJSON5HexEscape;
    /**
     * Determines if a character is whitespace.
     * @type {(c:number) => boolean}
     */
    #isWhitespace;
    /**
     * Creates a new instance of the tokenizer.
     * @param {string} text The source text
     * @param {TokenizeOptions} [options] Options for the tokenizer.
     */
    constructor(text, options) {
      this.#text = text;
      this.#options = {
        ...DEFAULT_OPTIONS$1,
        ...options
      };
      this.#reader = new CharCodeReader(text);
      this.#json5 = this.#options.mode === "json5";
      this.#allowComments = this.#options.mode !== "json";
      this.#ranges = this.#options.ranges;
      this.#isEscapedCharacter = this.#json5 ? json5EscapeToChar.has.bind(json5EscapeToChar) : escapeToChar.has.bind(escapeToChar);
      this.#isJSON5LineTerminator = this.#json5 ? json5LineTerminators.has.bind(json5LineTerminators) : () => false;
      this.#isJSON5HexEscape = this.#json5 ? (c) => c === CHAR_LOWER_X : () => false;
      this.#isWhitespace = this.#json5 ? json5Whitespace.has.bind(json5Whitespace) : whitespace.has.bind(whitespace);
    }
    // #region Errors
    /**
     * Convenience function for throwing unexpected character errors.
     * @param {number} c The unexpected character.
     * @param {Location} [loc] The location of the unexpected character.
     * @returns {never}
     * @throws {UnexpectedChar} always.
     */
    #unexpected(c, loc = this.#reader.locate()) {
      throw new UnexpectedChar(c, loc);
    }
    /**
     * Convenience function for throwing unexpected identifier errors.
     * @param {string} identifier The unexpected identifier.
     * @param {Location} [loc] The location of the unexpected identifier.
     * @returns {never}
     * @throws {UnexpectedIdentifier} always.
     */
    #unexpectedIdentifier(identifier, loc = this.#reader.locate()) {
      throw new UnexpectedIdentifier(identifier, loc);
    }
    /**
    * Convenience function for throwing unexpected EOF errors.
    * @returns {never}
    * @throws {UnexpectedEOF} always.
    */
    #unexpectedEOF() {
      throw new UnexpectedEOF(this.#reader.locate());
    }
    // #endregion
    // #region Helpers
    /**
     * Creates a new token.
     * @param {TokenType} tokenType The type of token to create.
     * @param {number} length The length of the token.
     * @param {Location} startLoc The start location for the token.
     * @param {Location} [endLoc] The end location for the token.
     * @returns {Token} The token.
     */
    #createToken(tokenType, length, startLoc, endLoc) {
      const endOffset = startLoc.offset + length;
      let range = this.#options.ranges ? {
        range: (
          /** @type {Range} */
          [startLoc.offset, endOffset]
        )
      } : void 0;
      return {
        type: tokenType,
        loc: {
          start: startLoc,
          end: endLoc || {
            line: startLoc.line,
            column: startLoc.column + length,
            offset: endOffset
          }
        },
        ...range
      };
    }
    /**
     * Reads in a specific number of hex digits.
     * @param {number} count The number of hex digits to read.
     * @returns {string} The hex digits read.
     */
    #readHexDigits(count) {
      let value = "";
      let c;
      for (let i2 = 0; i2 < count; i2++) {
        c = this.#reader.peek();
        if (isHexDigit(c)) {
          this.#reader.next();
          value += String.fromCharCode(c);
          continue;
        }
        this.#unexpected(c);
      }
      return value;
    }
    /**
     * Reads in a JSON5 identifier. Also used for JSON but we validate
     * the identifier later.
     * @param {number} c The first character of the identifier.
     * @returns {string} The identifier read.
     * @throws {UnexpectedChar} when the identifier cannot be read.
     */
    #readIdentifier(c) {
      let value = "";
      do {
        value += String.fromCharCode(c);
        if (c === CHAR_BACKSLASH) {
          c = this.#reader.next();
          if (c !== CHAR_LOWER_U) {
            this.#unexpected(c);
          }
          value += String.fromCharCode(c);
          const hexDigits = this.#readHexDigits(4);
          const charCode = parseInt(hexDigits, 16);
          if (value.length === 2 && !isJSON5IdentifierStart(charCode)) {
            const loc = this.#reader.locate();
            this.#unexpected(CHAR_BACKSLASH, { line: loc.line, column: loc.column - 5, offset: loc.offset - 5 });
          } else if (!isJSON5IdentifierPart(charCode)) {
            const loc = this.#reader.locate();
            this.#unexpected(charCode, { line: loc.line, column: loc.column - 5, offset: loc.offset - 5 });
          }
          value += hexDigits;
        }
        c = this.#reader.peek();
        if (!isJSON5IdentifierPart(c)) {
          break;
        }
        this.#reader.next();
      } while (true);
      return value;
    }
    /**
     * Reads in a string. Works for both JSON and JSON5.
     * @param {number} c The first character of the string (either " or ').
     * @returns {number} The length of the string.
     * @throws {UnexpectedChar} when the string cannot be read.
     * @throws {UnexpectedEOF} when EOF is reached before the string is finalized.
     */
    #readString(c) {
      const delimiter = c;
      let length = 1;
      c = this.#reader.peek();
      while (c !== -1 && c !== delimiter) {
        this.#reader.next();
        length++;
        if (c === CHAR_BACKSLASH) {
          c = this.#reader.peek();
          if (this.#isEscapedCharacter(c) || this.#isJSON5LineTerminator(c)) {
            this.#reader.next();
            length++;
          } else if (c === CHAR_LOWER_U) {
            this.#reader.next();
            length++;
            const result = this.#readHexDigits(4);
            length += result.length;
          } else if (this.#isJSON5HexEscape(c)) {
            this.#reader.next();
            length++;
            const result = this.#readHexDigits(2);
            length += result.length;
          } else if (this.#json5) {
            this.#reader.next();
            length++;
          } else {
            this.#unexpected(c);
          }
        }
        c = this.#reader.peek();
      }
      if (c === -1) {
        this.#reader.next();
        this.#unexpectedEOF();
      }
      this.#reader.next();
      length++;
      return length;
    }
    /**
     * Reads a number. Works for both JSON and JSON5.
     * @param {number} c The first character of the number.
     * @returns {number} The length of the number.
     * @throws {UnexpectedChar} when the number cannot be read.
     * @throws {UnexpectedEOF} when EOF is reached before the number is finalized.
     */
    #readNumber(c) {
      let length = 1;
      if (c === CHAR_MINUS || this.#json5 && c === CHAR_PLUS) {
        c = this.#reader.peek();
        if (this.#json5) {
          if (c === CHAR_UPPER_I || c === CHAR_UPPER_N) {
            this.#reader.next();
            const identifier = this.#readIdentifier(c);
            if (identifier !== INFINITY && identifier !== NAN) {
              this.#unexpected(c);
            }
            return length + identifier.length;
          }
        }
        if (!isDigit(c)) {
          this.#unexpected(c);
        }
        this.#reader.next();
        length++;
      }
      if (c === CHAR_0) {
        c = this.#reader.peek();
        if (this.#json5 && (c === CHAR_LOWER_X || c === CHAR_UPPER_X)) {
          this.#reader.next();
          length++;
          c = this.#reader.peek();
          if (!isHexDigit(c)) {
            this.#reader.next();
            this.#unexpected(c);
          }
          do {
            this.#reader.next();
            length++;
            c = this.#reader.peek();
          } while (isHexDigit(c));
        } else if (isDigit(c)) {
          this.#unexpected(c);
        }
      } else {
        if (!this.#json5 || c !== CHAR_DOT) {
          if (!isPositiveDigit(c)) {
            this.#unexpected(c);
          }
          c = this.#reader.peek();
          while (isDigit(c)) {
            this.#reader.next();
            length++;
            c = this.#reader.peek();
          }
        }
      }
      if (c === CHAR_DOT) {
        let digitCount = -1;
        this.#reader.next();
        length++;
        digitCount++;
        c = this.#reader.peek();
        while (isDigit(c)) {
          this.#reader.next();
          length++;
          digitCount++;
          c = this.#reader.peek();
        }
        if (!this.#json5 && digitCount === 0) {
          this.#reader.next();
          if (c) {
            this.#unexpected(c);
          } else {
            this.#unexpectedEOF();
          }
        }
      }
      if (c === CHAR_LOWER_E || c === CHAR_UPPER_E) {
        this.#reader.next();
        length++;
        c = this.#reader.peek();
        if (c === CHAR_PLUS || c === CHAR_MINUS) {
          this.#reader.next();
          length++;
          c = this.#reader.peek();
        }
        if (c === -1) {
          this.#reader.next();
          this.#unexpectedEOF();
        }
        if (!isDigit(c)) {
          this.#reader.next();
          this.#unexpected(c);
        }
        while (isDigit(c)) {
          this.#reader.next();
          length++;
          c = this.#reader.peek();
        }
      }
      return length;
    }
    /**
     * Reads a comment. Works for both JSON and JSON5.
     * @param {number} c The first character of the comment.
     * @returns {{length: number, multiline: boolean}} The length of the comment, and whether the comment is multi-line.
     * @throws {UnexpectedChar} when the comment cannot be read.
     * @throws {UnexpectedEOF} when EOF is reached before the comment is finalized.
     */
    #readComment(c) {
      let length = 1;
      c = this.#reader.peek();
      if (c === CHAR_SLASH) {
        do {
          this.#reader.next();
          length += 1;
          c = this.#reader.peek();
        } while (c > -1 && c !== CHAR_RETURN && c !== CHAR_NEWLINE);
        return { length, multiline: false };
      }
      if (c === CHAR_STAR) {
        this.#reader.next();
        length += 1;
        while (c > -1) {
          c = this.#reader.peek();
          if (c === CHAR_STAR) {
            this.#reader.next();
            length += 1;
            c = this.#reader.peek();
            if (c === CHAR_SLASH) {
              this.#reader.next();
              length += 1;
              return { length, multiline: true };
            }
          } else {
            this.#reader.next();
            length += 1;
          }
        }
        this.#reader.next();
        this.#unexpectedEOF();
      }
      this.#reader.next();
      this.#unexpected(c);
    }
    // #endregion
    /**
     * Returns the next token in the source text.
     * @returns {number} The code for the next token.
     */
    next() {
      let c = this.#reader.next();
      while (this.#isWhitespace(c)) {
        c = this.#reader.next();
      }
      if (c === -1) {
        return tt.EOF;
      }
      const start = this.#reader.locate();
      const ct = String.fromCharCode(c);
      if (this.#json5) {
        if (knownJSON5TokenTypes.has(ct)) {
          this.#token = this.#createToken(knownJSON5TokenTypes.get(ct), 1, start);
        } else if (isJSON5IdentifierStart(c)) {
          const value = this.#readIdentifier(c);
          if (knownJSON5TokenTypes.has(value)) {
            this.#token = this.#createToken(knownJSON5TokenTypes.get(value), value.length, start);
          } else {
            this.#token = this.#createToken("Identifier", value.length, start);
          }
        } else if (isJSON5NumberStart(c)) {
          const result = this.#readNumber(c);
          this.#token = this.#createToken("Number", result, start);
        } else if (isStringStart(c, this.#json5)) {
          const result = this.#readString(c);
          const lastCharLoc = this.#reader.locate();
          this.#token = this.#createToken("String", result, start, {
            line: lastCharLoc.line,
            column: lastCharLoc.column + 1,
            offset: lastCharLoc.offset + 1
          });
        } else if (c === CHAR_SLASH && this.#allowComments) {
          const result = this.#readComment(c);
          const lastCharLoc = this.#reader.locate();
          this.#token = this.#createToken(!result.multiline ? "LineComment" : "BlockComment", result.length, start, {
            line: lastCharLoc.line,
            column: lastCharLoc.column + 1,
            offset: lastCharLoc.offset + 1
          });
        } else {
          this.#unexpected(c);
        }
      } else {
        if (knownTokenTypes.has(ct)) {
          this.#token = this.#createToken(knownTokenTypes.get(ct), 1, start);
        } else if (isKeywordStart(c)) {
          const value = this.#readIdentifier(c);
          if (!jsonKeywords.has(value)) {
            this.#unexpectedIdentifier(value, start);
          }
          this.#token = this.#createToken(knownTokenTypes.get(value), value.length, start);
        } else if (isNumberStart(c)) {
          const result = this.#readNumber(c);
          this.#token = this.#createToken("Number", result, start);
        } else if (isStringStart(c, this.#json5)) {
          const result = this.#readString(c);
          this.#token = this.#createToken("String", result, start);
        } else if (c === CHAR_SLASH && this.#allowComments) {
          const result = this.#readComment(c);
          const lastCharLoc = this.#reader.locate();
          this.#token = this.#createToken(!result.multiline ? "LineComment" : "BlockComment", result.length, start, {
            line: lastCharLoc.line,
            column: lastCharLoc.column + 1,
            offset: lastCharLoc.offset + 1
          });
        } else {
          this.#unexpected(c);
        }
      }
      return tt[this.#token.type];
    }
    /**
     * Returns the current token in the source text.
     * @returns {Token} The current token.
     */
    get token() {
      return this.#token;
    }
  };
  var types = {
    /**
     * Creates a document node.
     * @param {ValueNode} body The body of the document.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {DocumentNode} The document node.
     */
    document(body, parts = {}) {
      return {
        type: "Document",
        body,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates a string node.
     * @param {string} value The value for the string.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {StringNode} The string node.
     */
    string(value, parts = {}) {
      return {
        type: "String",
        value,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates a number node.
     * @param {number} value The value for the number.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {NumberNode} The number node.
     */
    number(value, parts = {}) {
      return {
        type: "Number",
        value,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates a boolean node.
     * @param {boolean} value The value for the boolean.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {BooleanNode} The boolean node.
     */
    boolean(value, parts = {}) {
      return {
        type: "Boolean",
        value,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates a null node.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {NullNode} The null node.
     */
    null(parts = {}) {
      return {
        type: "Null",
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates an array node.
     * @param {Array<ElementNode>} elements The elements to add.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {ArrayNode} The array node.
     */
    array(elements, parts = {}) {
      return {
        type: "Array",
        elements,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates an element node.
     * @param {ValueNode} value The value for the element.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {ElementNode} The element node.
     */
    element(value, parts = {}) {
      return {
        type: "Element",
        value,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates an object node.
     * @param {Array<MemberNode>} members The members to add.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {ObjectNode} The object node.
     */
    object(members, parts = {}) {
      return {
        type: "Object",
        members,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates a member node.
     * @param {StringNode|IdentifierNode} name The name for the member.
     * @param {ValueNode} value The value for the member.
     * @param {NodeParts} parts Additional properties for the node. 
     * @returns {MemberNode} The member node.
     */
    member(name, value, parts = {}) {
      return {
        type: "Member",
        name,
        value,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates an identifier node.
     * @param {string} name The name for the identifier.
     * @param {NodeParts} parts Additional properties for the node.
     * @returns {IdentifierNode} The identifier node.
     */
    identifier(name, parts = {}) {
      return {
        type: "Identifier",
        name,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates a NaN node.
     * @param {Sign} sign The sign for the Infinity.
     * @param {NodeParts} parts Additional properties for the node.
     * @returns {NaNNode} The NaN node.
     */
    nan(sign3 = "", parts = {}) {
      return {
        type: "NaN",
        sign: sign3,
        loc: parts.loc,
        ...parts
      };
    },
    /**
     * Creates an Infinity node.
     * @param {Sign} sign The sign for the Infinity.
     * @param {NodeParts} parts Additional properties for the node.
     * @returns {InfinityNode} The Infinity node.
     */
    infinity(sign3 = "", parts = {}) {
      return {
        type: "Infinity",
        sign: sign3,
        loc: parts.loc,
        ...parts
      };
    }
  };
  var DEFAULT_OPTIONS = {
    mode: "json",
    ranges: false,
    tokens: false,
    allowTrailingCommas: false
  };
  var UNICODE_SEQUENCE = /\\\\u[\\da-fA-F]{4}/gu;
  function normalizeIdentifier(identifier) {
    return identifier.replace(UNICODE_SEQUENCE, (unicodeEscape) => {
      return String.fromCharCode(parseInt(unicodeEscape.slice(2), 16));
    });
  }
  function getEndLocation(text) {
    let line = 1;
    let column = 1;
    for (let i2 = 0; i2 < text.length; i2++) {
      const char = text[i2];
      if (char === "\\n") {
        line++;
        column = 1;
      } else if (char === "\\r") {
        if (text[i2 + 1] === "\\n") {
          i2++;
        }
        line++;
        column = 1;
      } else {
        column++;
      }
    }
    return {
      line,
      column,
      offset: text.length
    };
  }
  function getStringValue(value, token, json5 = false) {
    let result = "";
    let escapeIndex = value.indexOf("\\\\");
    let lastIndex = 0;
    while (escapeIndex >= 0) {
      result += value.slice(lastIndex, escapeIndex);
      const escapeChar = value.charAt(escapeIndex + 1);
      const escapeCharCode = escapeChar.charCodeAt(0);
      if (json5 && json5EscapeToChar.has(escapeCharCode)) {
        result += json5EscapeToChar.get(escapeCharCode);
        lastIndex = escapeIndex + 2;
      } else if (escapeToChar.has(escapeCharCode)) {
        result += escapeToChar.get(escapeCharCode);
        lastIndex = escapeIndex + 2;
      } else if (escapeChar === "u") {
        const hexCode = value.slice(escapeIndex + 2, escapeIndex + 6);
        if (hexCode.length < 4 || /[^0-9a-f]/i.test(hexCode)) {
          throw new ErrorWithLocation(
            \`Invalid unicode escape \\\\u\${hexCode}.\`,
            {
              line: token.loc.start.line,
              column: token.loc.start.column + escapeIndex,
              offset: token.loc.start.offset + escapeIndex
            }
          );
        }
        result += String.fromCharCode(parseInt(hexCode, 16));
        lastIndex = escapeIndex + 6;
      } else if (json5 && escapeChar === "x") {
        const hexCode = value.slice(escapeIndex + 2, escapeIndex + 4);
        if (hexCode.length < 2 || /[^0-9a-f]/i.test(hexCode)) {
          throw new ErrorWithLocation(
            \`Invalid hex escape \\\\x\${hexCode}.\`,
            {
              line: token.loc.start.line,
              column: token.loc.start.column + escapeIndex,
              offset: token.loc.start.offset + escapeIndex
            }
          );
        }
        result += String.fromCharCode(parseInt(hexCode, 16));
        lastIndex = escapeIndex + 4;
      } else if (json5 && json5LineTerminators.has(escapeCharCode)) {
        lastIndex = escapeIndex + 2;
        if (escapeChar === "\\r" && value.charAt(lastIndex) === "\\n") {
          lastIndex++;
        }
      } else {
        if (json5) {
          result += escapeChar;
          lastIndex = escapeIndex + 2;
        } else {
          throw new ErrorWithLocation(
            \`Invalid escape \\\\\${escapeChar}.\`,
            {
              line: token.loc.start.line,
              column: token.loc.start.column + escapeIndex,
              offset: token.loc.start.offset + escapeIndex
            }
          );
        }
      }
      escapeIndex = value.indexOf("\\\\", lastIndex);
    }
    result += value.slice(lastIndex);
    return result;
  }
  function getLiteralValue(value, token, json5 = false) {
    switch (token.type) {
      case "Boolean":
        return value === "true";
      case "Number":
        if (json5) {
          if (value.charCodeAt(0) === 45) {
            return -Number(value.slice(1));
          }
          if (value.charCodeAt(0) === 43) {
            return Number(value.slice(1));
          }
        }
        return Number(value);
      case "String":
        return getStringValue(value.slice(1, -1), token, json5);
      default:
        throw new TypeError(\`Unknown token type "\${token.type}.\`);
    }
  }
  function parse(text, options) {
    options = Object.freeze({
      ...DEFAULT_OPTIONS,
      ...options
    });
    const tokens = [];
    const tokenizer = new Tokenizer(text, {
      mode: options.mode,
      ranges: options.ranges
    });
    const json5 = options.mode === "json5";
    const allowTrailingCommas = options.allowTrailingCommas || json5;
    function nextNoComments() {
      const nextType = tokenizer.next();
      if (nextType && options.tokens) {
        tokens.push(tokenizer.token);
      }
      return nextType;
    }
    function nextSkipComments() {
      const nextType = tokenizer.next();
      if (nextType && options.tokens) {
        tokens.push(tokenizer.token);
      }
      if (nextType >= tt.LineComment) {
        return nextSkipComments();
      }
      return nextType;
    }
    const next = options.mode === "json" ? nextNoComments : nextSkipComments;
    function assertTokenType(token, type) {
      if (token !== type) {
        throw new UnexpectedToken(tokenizer.token);
      }
    }
    function assertTokenTypes(token, types2) {
      if (!types2.includes(token)) {
        throw new UnexpectedToken(tokenizer.token);
      }
    }
    function createRange(start, end) {
      return options.ranges ? {
        range: [start.offset, end.offset]
      } : void 0;
    }
    function createLiteralNode(tokenType) {
      const token = tokenizer.token;
      const range = createRange(token.loc.start, token.loc.end);
      const value = getLiteralValue(
        text.slice(token.loc.start.offset, token.loc.end.offset),
        token,
        json5
      );
      const loc = {
        start: {
          ...token.loc.start
        },
        end: {
          ...token.loc.end
        }
      };
      const parts = { loc, ...range };
      switch (tokenType) {
        case tt.String:
          return types.string(
            /** @type {string} */
            value,
            parts
          );
        case tt.Number:
          return types.number(
            /** @type {number} */
            value,
            parts
          );
        case tt.Boolean:
          return types.boolean(
            /** @type {boolean} */
            value,
            parts
          );
        default:
          throw new TypeError(\`Unknown token type \${token.type}.\`);
      }
    }
    function createJSON5IdentifierNode(token) {
      const range = createRange(token.loc.start, token.loc.end);
      const identifier = text.slice(token.loc.start.offset, token.loc.end.offset);
      const loc = {
        start: {
          ...token.loc.start
        },
        end: {
          ...token.loc.end
        }
      };
      const parts = { loc, ...range };
      if (token.type !== "Identifier") {
        let sign3 = "";
        if (identifier[0] === "+" || identifier[0] === "-") {
          sign3 = identifier[0];
        }
        return types[identifier.includes("NaN") ? "nan" : "infinity"](
          /** @type {Sign} */
          sign3,
          parts
        );
      }
      return types.identifier(normalizeIdentifier(identifier), parts);
    }
    function createNullNode(token) {
      const range = createRange(token.loc.start, token.loc.end);
      return types.null({
        loc: {
          start: {
            ...token.loc.start
          },
          end: {
            ...token.loc.end
          }
        },
        ...range
      });
    }
    function parseProperty(tokenType) {
      if (json5) {
        assertTokenTypes(tokenType, [tt.String, tt.Identifier, tt.Number]);
      } else {
        assertTokenType(tokenType, tt.String);
      }
      const token = tokenizer.token;
      if (json5 && tokenType === tt.Number && /[+\\-0-9]/.test(text[token.loc.start.offset])) {
        throw new UnexpectedToken(token);
      }
      let key = tokenType === tt.String ? (
        /** @type {StringNode} */
        createLiteralNode(tokenType)
      ) : (
        /** @type {IdentifierNode|NaNNode|InfinityNode} */
        createJSON5IdentifierNode(token)
      );
      if (json5 && (key.type === "NaN" || key.type === "Infinity")) {
        if (key.sign !== "") {
          throw new UnexpectedToken(tokenizer.token);
        }
        key = types.identifier(key.type, { loc: key.loc, ...createRange(key.loc.start, key.loc.end) });
      }
      tokenType = next();
      assertTokenType(tokenType, tt.Colon);
      const value = parseValue();
      const range = createRange(key.loc.start, value.loc.end);
      return types.member(
        /** @type {StringNode|IdentifierNode} */
        key,
        /** @type {ValueNode} */
        value,
        {
          loc: {
            start: {
              ...key.loc.start
            },
            end: {
              ...value.loc.end
            }
          },
          ...range
        }
      );
    }
    function parseObject(firstTokenType) {
      assertTokenType(firstTokenType, tt.LBrace);
      const firstToken = tokenizer.token;
      const members = [];
      let tokenType = next();
      if (tokenType !== tt.RBrace) {
        do {
          members.push(parseProperty(tokenType));
          tokenType = next();
          if (!tokenType) {
            throw new UnexpectedEOF(members[members.length - 1].loc.end);
          }
          if (tokenType === tt.Comma) {
            tokenType = next();
            if (allowTrailingCommas && tokenType === tt.RBrace) {
              break;
            }
          } else {
            break;
          }
        } while (tokenType);
      }
      assertTokenType(tokenType, tt.RBrace);
      const lastToken = tokenizer.token;
      const range = createRange(firstToken.loc.start, lastToken.loc.end);
      return types.object(members, {
        loc: {
          start: {
            ...firstToken.loc.start
          },
          end: {
            ...lastToken.loc.end
          }
        },
        ...range
      });
    }
    function parseArray(firstTokenType) {
      assertTokenType(firstTokenType, tt.LBracket);
      const firstToken = tokenizer.token;
      const elements = [];
      let tokenType = next();
      if (tokenType !== tt.RBracket) {
        do {
          const value = parseValue(tokenType);
          elements.push(types.element(
            /** @type {ValueNode} */
            value,
            { loc: value.loc }
          ));
          tokenType = next();
          if (tokenType === tt.Comma) {
            tokenType = next();
            if (allowTrailingCommas && tokenType === tt.RBracket) {
              break;
            }
          } else {
            break;
          }
        } while (tokenType);
      }
      assertTokenType(tokenType, tt.RBracket);
      const lastToken = tokenizer.token;
      const range = createRange(firstToken.loc.start, lastToken.loc.end);
      return types.array(elements, {
        loc: {
          start: {
            ...firstToken.loc.start
          },
          end: {
            ...lastToken.loc.end
          }
        },
        ...range
      });
    }
    function parseValue(tokenType) {
      tokenType = tokenType ?? next();
      const token = tokenizer.token;
      if (!tokenType) {
        throw new UnexpectedEOF({
          line: 1,
          column: 1,
          offset: 0
        });
      }
      switch (tokenType) {
        case tt.String:
        case tt.Boolean:
          return createLiteralNode(tokenType);
        case tt.Number:
          if (json5) {
            let tokenText = text.slice(token.loc.start.offset, token.loc.end.offset);
            if (tokenText[0] === "+" || tokenText[0] === "-") {
              tokenText = tokenText.slice(1);
            }
            if (tokenText === "NaN" || tokenText === "Infinity") {
              return createJSON5IdentifierNode(token);
            }
          }
          return createLiteralNode(tokenType);
        case tt.Null:
          return createNullNode(token);
        case tt.LBrace:
          return parseObject(tokenType);
        case tt.LBracket:
          return parseArray(tokenType);
        default:
          throw new UnexpectedToken(token);
      }
    }
    const docBody = parseValue();
    const unexpectedToken = next();
    if (unexpectedToken) {
      throw new UnexpectedToken(tokenizer.token);
    }
    const textEndLocation = getEndLocation(text);
    const docParts = {
      loc: {
        start: {
          line: 1,
          column: 1,
          offset: 0
        },
        end: {
          ...textEndLocation
        }
      }
    };
    if (options.tokens) {
      docParts.tokens = tokens;
    }
    if (options.ranges) {
      docParts.range = [
        docParts.loc.start.offset,
        docParts.loc.end.offset
      ];
    }
    return types.document(
      /** @type {ValueNode} */
      docBody,
      docParts
    );
  }

  // node_modules/@noble/hashes/utils.js
  function isBytes(a) {
    return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && "BYTES_PER_ELEMENT" in a && a.BYTES_PER_ELEMENT === 1;
  }
  var atitle = (title) => title ? \`"\${title}" \` : "";
  function anumber(n, title = "") {
    if (typeof n !== "number")
      throw new TypeError(atitle(title) + "expected number, got " + typeof n);
    if (!Number.isSafeInteger(n) || n < 0)
      throw new RangeError(atitle(title) + "expected integer >= 0, got " + n);
    return n;
  }
  function abool(value, title = "") {
    if (typeof value !== "boolean")
      throw new TypeError(atitle(title) + "expected boolean, got type=" + typeof value);
    return value;
  }
  function abytes(value, length, title = "") {
    if (isBytes(value) && (length === void 0 || value.length === length))
      return value;
    if (length !== void 0)
      anumber(length, "length");
    const bytes = isBytes(value);
    const ofLen = length !== void 0 ? \` of length \${length}\` : "";
    const got = bytes ? \`length=\${value.length}\` : \`type=\${typeof value}\`;
    const message = atitle(title) + "expected Uint8Array" + ofLen + ", got " + got;
    if (!bytes)
      throw new TypeError(message);
    throw new RangeError(message);
  }
  function aexists(instance, checkFinished = true) {
    if (checkFinished !== true && checkFinished !== false)
      throw new TypeError('"checkFinished" expected boolean, got type=' + typeof checkFinished);
    if (instance.destroyed)
      throw new Error("hash was destroyed");
    if (checkFinished && instance.finished)
      throw new Error("digest() was already called");
  }
  function aoutput(out, instance) {
    abytes(out, void 0, "output");
    const min = instance.outputLen;
    if (!(out.length >= min)) {
      throw new RangeError('"output" expected length >= ' + min);
    }
  }
  function clean(...arrays) {
    for (let i2 = 0; i2 < arrays.length; i2++) {
      arrays[i2].fill(0);
    }
  }
  function createView(arr) {
    return new DataView(arr.buffer, arr.byteOffset, arr.byteLength);
  }
  var hasHexBuiltin = /* @__PURE__ */ (() => (
    // @ts-ignore
    typeof Uint8Array.from([]).toHex === "function" && typeof Uint8Array.fromHex === "function"
  ))();
  var hexes = /* @__PURE__ */ Array.from({ length: 256 }, (_, i2) => i2.toString(16).padStart(2, "0"));
  function bytesToHex(bytes) {
    abytes(bytes);
    if (hasHexBuiltin)
      return bytes.toHex();
    const batch = [];
    let hex = "";
    for (const byte of bytes) {
      batch.push(hexes[byte]);
      if (batch.length === 4096) {
        hex += batch.join("");
        batch.length = 0;
      }
    }
    return hex + batch.join("");
  }
  function _wrapShortHash(stateful, maxLen, direct, onlyDefaultOpts = false) {
    const U8_PROTOTYPE = Uint8Array.prototype;
    const GET_PROTOTYPE = Object.getPrototypeOf;
    const IS_VIEW = ArrayBuffer.isView;
    const HAS_OWN = Object.prototype.hasOwnProperty;
    const GET_TAG = Object.getOwnPropertyDescriptor(GET_PROTOTYPE(U8_PROTOTYPE), Symbol.toStringTag).get;
    const oneShot = (msg, opts) => (
      // These intrinsic checks cannot invoke input-controlled code: Proxies fail isView before
      // getPrototypeOf, while subclasses, Buffer, cross-realm views, and forged metadata stay on the
      // stateful path. Passing all checks guarantees a plain Uint8Array, so abytes(msg) is skipped.
      onlyDefaultOpts && opts !== void 0 || !IS_VIEW(msg) || GET_PROTOTYPE(msg) !== U8_PROTOTYPE || GET_TAG.call(msg) !== "Uint8Array" || HAS_OWN.call(msg, "length") || HAS_OWN.call(msg, "buffer") || HAS_OWN.call(msg, "byteOffset") || HAS_OWN.call(msg, "byteLength") || msg.length > maxLen ? stateful(msg, opts) : direct(msg, msg.length)
    );
    return Object.freeze(Object.assign(oneShot, stateful));
  }
  function _initHasher(hashC, hashCons, info) {
    const tmp = hashCons(void 0);
    hashC.outputLen = tmp.outputLen;
    hashC.blockLen = tmp.blockLen;
    hashC.canXOF = tmp.canXOF;
    hashC.create = (opts) => hashCons(opts);
    if (info)
      Object.assign(hashC, info);
    return Object.freeze(hashC);
  }
  function _createHasher(hashCons, info) {
    const hashC = (msg, opts) => {
      const h = hashCons(opts);
      try {
        return h.update(msg).digest();
      } catch (error) {
        h.destroy();
        throw error;
      }
    };
    return _initHasher(hashC, hashCons, info);
  }
  var oidNist = (suffix) => ({
    // Current NIST hashAlgs suffixes used here fit in one DER subidentifier octet.
    // Larger suffix values would need base-128 OID encoding and a different length byte.
    oid: Uint8Array.from([6, 9, 96, 134, 72, 1, 101, 3, 4, 2, suffix])
  });

  // src/core/bytes.ts
  var encoder = new TextEncoder();
  var utf8 = (text) => encoder.encode(text);
  var toHex = (bytes) => bytesToHex(bytes);
  function toBase64(bytes) {
    let binary = "";
    for (const byte of bytes) binary += String.fromCharCode(byte);
    return btoa(binary);
  }
  function decodeLeniently(text) {
    let binary;
    try {
      binary = atob(text);
    } catch {
      return void 0;
    }
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
    return bytes;
  }
  function fromBase64(text) {
    const bytes = decodeLeniently(text);
    return bytes && toBase64(bytes) === text ? bytes : void 0;
  }
  function startsWith(bytes, prefix) {
    if (bytes.length < prefix.length) return false;
    for (let index = 0; index < prefix.length; index++) {
      if (bytes[index] !== prefix[index]) return false;
    }
    return true;
  }
  var equalBytes = (a, b) => a.length === b.length && startsWith(a, b);

  // src/core/text.ts
  var BOMS = {
    "utf-8": [239, 187, 191],
    "utf-16le": [255, 254],
    "utf-16be": [254, 255]
  };
  var ENCODINGS = Object.keys(BOMS);
  var strictUtf8 = new TextDecoder("utf-8", { fatal: true });
  var SAVE_AS_UTF8 = "Save the file as UTF-8.";
  var encodingByBom = (bytes) => ENCODINGS.find((encoding) => startsWith(bytes, BOMS[encoding]));
  function encodingByZeros(bytes) {
    if (bytes[0] === 0 && bytes[1]) return "utf-16be";
    return bytes[0] && bytes[1] === 0 ? "utf-16le" : "utf-8";
  }
  function decodeText(bytes) {
    if (bytes[2] === 0 && bytes[3] === 0 || bytes[0] === 0 && bytes[1] === 0) {
      throw new InputError("the file is UTF-32 or binary, not UTF-8 text", SAVE_AS_UTF8);
    }
    const marked = encodingByBom(bytes);
    const encoding = marked ?? encodingByZeros(bytes);
    try {
      const decoder = encoding === "utf-8" ? strictUtf8 : new TextDecoder(encoding, { fatal: true });
      return { text: decoder.decode(bytes), encoding, bom: marked !== void 0 };
    } catch {
      const lossy = new TextDecoder(encoding).decode(bytes);
      const cause = encoding === "utf-8" ? "the file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252 or GBK" : "the file is damaged UTF-16";
      throw errorAt(lossy, Math.max(0, lossy.indexOf("\\uFFFD")), cause, SAVE_AS_UTF8);
    }
  }
  function positionAt(text, offset) {
    const before = text.slice(0, offset).split(/\\r\\n|\\r|\\n/);
    const lead = before.at(-1) ?? "";
    const [rest = ""] = text.slice(offset, offset + 120).split(/\\r|\\n/);
    const excerpt = (lead.length > 80 ? \`\\u2026\${lead.slice(-40)}\` : lead) + rest;
    return { line: before.length, column: lead.length + 1, excerpt: excerpt.toWellFormed() };
  }
  function errorAt(text, offset, cause, hint) {
    const position = positionAt(text, offset);
    const where = \`line \${position.line}, column \${position.column}\`;
    return new InputError(\`\${cause} (\${where})\`, hint, position);
  }
  var bytewise = new TextDecoder("latin1");

  // node_modules/fastest-levenshtein/esm/mod.js
  var peq = new Uint32Array(65536);
  var myers_32 = (a, b) => {
    const n = a.length;
    const m = b.length;
    const lst = 1 << n - 1;
    let pv = -1;
    let mv = 0;
    let sc = n;
    let i2 = n;
    while (i2--) {
      peq[a.charCodeAt(i2)] |= 1 << i2;
    }
    for (i2 = 0; i2 < m; i2++) {
      let eq = peq[b.charCodeAt(i2)];
      const xv = eq | mv;
      eq |= (eq & pv) + pv ^ pv;
      mv |= ~(eq | pv);
      pv &= eq;
      if (mv & lst) {
        sc++;
      }
      if (pv & lst) {
        sc--;
      }
      mv = mv << 1 | 1;
      pv = pv << 1 | ~(xv | mv);
      mv &= xv;
    }
    i2 = n;
    while (i2--) {
      peq[a.charCodeAt(i2)] = 0;
    }
    return sc;
  };
  var myers_x = (b, a) => {
    const n = a.length;
    const m = b.length;
    const mhc = [];
    const phc = [];
    const hsize = Math.ceil(n / 32);
    const vsize = Math.ceil(m / 32);
    for (let i2 = 0; i2 < hsize; i2++) {
      phc[i2] = -1;
      mhc[i2] = 0;
    }
    let j = 0;
    for (; j < vsize - 1; j++) {
      let mv2 = 0;
      let pv2 = -1;
      const start2 = j * 32;
      const vlen2 = Math.min(32, m) + start2;
      for (let k = start2; k < vlen2; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      for (let i2 = 0; i2 < n; i2++) {
        const eq = peq[a.charCodeAt(i2)];
        const pb = phc[i2 / 32 | 0] >>> i2 & 1;
        const mb = mhc[i2 / 32 | 0] >>> i2 & 1;
        const xv = eq | mv2;
        const xh = ((eq | mb) & pv2) + pv2 ^ pv2 | eq | mb;
        let ph = mv2 | ~(xh | pv2);
        let mh = pv2 & xh;
        if (ph >>> 31 ^ pb) {
          phc[i2 / 32 | 0] ^= 1 << i2;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i2 / 32 | 0] ^= 1 << i2;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv2 = mh | ~(xv | ph);
        mv2 = ph & xv;
      }
      for (let k = start2; k < vlen2; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
    }
    let mv = 0;
    let pv = -1;
    const start = j * 32;
    const vlen = Math.min(32, m - start) + start;
    for (let k = start; k < vlen; k++) {
      peq[b.charCodeAt(k)] |= 1 << k;
    }
    let score = m;
    for (let i2 = 0; i2 < n; i2++) {
      const eq = peq[a.charCodeAt(i2)];
      const pb = phc[i2 / 32 | 0] >>> i2 & 1;
      const mb = mhc[i2 / 32 | 0] >>> i2 & 1;
      const xv = eq | mv;
      const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
      let ph = mv | ~(xh | pv);
      let mh = pv & xh;
      score += ph >>> m - 1 & 1;
      score -= mh >>> m - 1 & 1;
      if (ph >>> 31 ^ pb) {
        phc[i2 / 32 | 0] ^= 1 << i2;
      }
      if (mh >>> 31 ^ mb) {
        mhc[i2 / 32 | 0] ^= 1 << i2;
      }
      ph = ph << 1 | pb;
      mh = mh << 1 | mb;
      pv = mh | ~(xv | ph);
      mv = ph & xv;
    }
    for (let k = start; k < vlen; k++) {
      peq[b.charCodeAt(k)] = 0;
    }
    return score;
  };
  var distance = (a, b) => {
    if (a.length < b.length) {
      const tmp = b;
      b = a;
      a = tmp;
    }
    if (b.length === 0) {
      return a.length;
    }
    if (a.length <= 32) {
      return myers_32(a, b);
    }
    return myers_x(a, b);
  };

  // src/core/words.ts
  function clip(text, length) {
    return text.length > length ? \`\${text.slice(0, length).toWellFormed()}\\u2026\` : text;
  }
  var quote = (value) => JSON.stringify(clip(value, 200));
  function listSome(items, most = 10) {
    const rest = items.length - most;
    return items.slice(0, most).join(", ") + (rest > 0 ? \` and \${rest} more\` : "");
  }
  function closest(typed, candidates) {
    const plain = (word) => word.toLowerCase().replace(/[-_\\s]/g, "");
    const wanted = plain(typed.slice(0, 100));
    let best;
    let bestDistance = Math.min(3, Math.ceil(wanted.length / 3)) + 1;
    const digitsOf = (word) => word.match(/\\d/g)?.sort().join("") ?? "";
    const digits = digitsOf(wanted);
    for (const candidate of candidates) {
      const own = digitsOf(candidate);
      if (digits.length === own.length && digits !== own) continue;
      const found = distance(wanted, plain(candidate));
      if (found < bestDistance) [best, bestDistance] = [candidate, found];
    }
    return best;
  }

  // src/core/json-diagnosis.ts
  var syntaxTreeOf = (text) => parse(text).body;
  var keyOf = ({ name }) => name.type === "String" ? name.value : name.name;
  var SLIPS = [
    [/,(?=\\s*[}\\]])/y, "a trailing comma", "Remove the comma: JSON allows none before } or ]."],
    [/\\/[/*]|#/y, "a comment", "Remove it: JSON has no comments."],
    [/[“”„‘’]/y, "curly quotes", 'Replace them with straight quotes ("), in a plain-text editor.'],
    [/'/y, "single quotes", 'Use double quotes (").'],
    [/\`\`\`/y, "a Markdown code fence", "Remove the \`\`\` lines around the JSON."],
    [/<{7}|={7}|>{7}/y, "a merge conflict marker", "Resolve the conflict."],
    [/[，：]/y, "full-width punctuation", "Use the ASCII comma and colon."],
    [
      /[^\\S \\t\\r\\n]|[\\u200b-\\u200f]/y,
      "an invisible or non-breaking space",
      "Delete it, or type an ordinary space."
    ]
  ];
  var CURLY_CLOSE = [
    /[“”](?=\\s*[,:]|\\s*$)/,
    "curly quotes",
    'End the string with a straight quote (").'
  ];
  var BACKSLASH = [
    /(?<!\\\\)(?:\\\\\\\\)*\\\\(?!["\\\\/bfnrt]|u[0-9a-fA-F]{4})/,
    "a lone backslash",
    "Write paths with forward slashes, and a real backslash as \\\\\\\\."
  ];
  function findSlip(text) {
    const string = /"(?:[^"\\\\\\r\\n]|\\\\.)*("?)/y;
    for (let offset = 0; offset < text.length; offset++) {
      string.lastIndex = offset;
      const literal = string.exec(text);
      if (literal) {
        const closedWell = literal[1] && !/^\\w/.test(text.charAt(string.lastIndex));
        for (const slip of closedWell ? [BACKSLASH] : [CURLY_CLOSE, BACKSLASH]) {
          const found = slip[0].exec(literal[0]);
          if (found) return [offset + found.index, slip];
        }
        if (!closedWell) return void 0;
        offset = string.lastIndex - 1;
        continue;
      }
      for (const slip of SLIPS) {
        slip[0].lastIndex = offset;
        if (slip[0].test(text)) return [offset, slip];
      }
    }
    return void 0;
  }
  function explainSyntax(text) {
    const slip = findSlip(text);
    if (slip) return errorAt(text, slip[0], \`not valid JSON: \${slip[1][1]}\`, slip[1][2]);
    const hint = "Look there for a missing comma, quote or bracket, or a line break inside a string.";
    try {
      syntaxTreeOf(text);
    } catch (error) {
      if (error instanceof Error && "offset" in error && typeof error.offset === "number") {
        const cause = error.message.replace(/\\.? \\(\\d+:\\d+\\)$/, "");
        return errorAt(text, error.offset, \`not valid JSON: \${cause}\`, hint);
      }
    }
    const control = firstControlInString(text);
    return errorAt(text, control, "not valid JSON: a line break or tab inside a string", hint);
  }
  function firstControlInString(text) {
    for (const literal of text.matchAll(/"(?:[^"\\\\]|\\\\.)*"/g)) {
      const index = literal[0].search(/[^ -\\uffff]/);
      if (index !== -1) return literal.index + index;
    }
    return 0;
  }
  function explainAmbiguity(text) {
    const at = (node, cause, hint) => errorAt(text, node.loc.start.offset, cause, hint);
    const search = (node) => {
      if (node.type === "String" && !node.value.isWellFormed()) {
        const hint = "Write the whole character, or remove the \\\\uD800\\u2013\\\\uDFFF escape.";
        return at(node, "a string holds a lone surrogate, which is half of a character", hint);
      }
      if (node.type === "Number" && !Number.isFinite(node.value)) {
        return at(node, "a number is too large for JSON readers to agree on", "Use a smaller one.");
      }
      const seen = /* @__PURE__ */ new Set();
      const children = node.type === "Object" ? node.members : node.type === "Array" ? node.elements : [];
      for (const child of children) {
        if (child.type === "Member") {
          if (seen.has(keyOf(child))) {
            const hint = "Keep one. Readers disagree on which of two equal keys counts.";
            return at(child, \`duplicate key \${quote(keyOf(child))}\`, hint);
          }
          seen.add(keyOf(child));
        }
        const found = (child.type === "Member" ? search(child.name) : void 0) ?? search(child.value);
        if (found) return found;
      }
      return void 0;
    };
    return search(syntaxTreeOf(text)) ?? new InputError("the JSON can be read in more than one way");
  }

  // src/core/limits.ts
  var MiB = 1024 * 1024;
  var SIZE_LIMITS = {
    manifest: { bytes: MiB, subject: "a manifest", reserve: 128 * 1024 },
    config: { bytes: MiB, subject: "a config or key file" },
    file: { bytes: 2048 * MiB, subject: "one file" },
    aicpmPage: { bytes: 32 * MiB, subject: "an AICPM page" },
    page: { bytes: 32 * MiB, subject: "a page, style or script that is read" },
    download: { bytes: 256 * MiB, subject: "one file from a site" },
    frontMatter: { bytes: MiB, subject: "front matter" },
    evidence: { bytes: MiB, subject: "a JSON evidence file" },
    ledgerFile: { bytes: 16 * MiB, subject: "a ledger file" },
    extract: { bytes: 16 * MiB, subject: "the extract of a log" },
    logRow: { bytes: 8 * MiB, subject: "one line of a log" },
    entryFile: { bytes: 10 * MiB, subject: "a skill entry file" },
    skillHistory: { bytes: 512 * MiB, subject: "a skill history" },
    proof: { bytes: MiB, subject: "a timestamp proof" },
    bundle: { bytes: 256 * MiB, subject: "an unpacked bundle" },
    response: { bytes: MiB, subject: "a response" }
  };
  var MAX_JSON_DEPTH = 64;
  function describeLimit({ bytes, subject }) {
    const size = bytes >= 1024 * MiB ? \`\${bytes / (1024 * MiB)} GiB\` : \`\${bytes / MiB} MiB\`;
    return \`the \${size} limit for \${subject}\`;
  }
  function enforceLimit(name, size, limit) {
    if (size <= limit.bytes + (limit.reserve ?? 0)) return;
    throw new InputError(
      \`\${name} is larger than \${describeLimit(limit)}\`,
      "Make it smaller, or keep the data elsewhere and refer to it by URL and hash."
    );
  }

  // src/core/json.ts
  var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  function valueAt(value, ...keys) {
    for (const key of keys) {
      value = isObject(value) && Object.hasOwn(value, key) ? value[key] : void 0;
    }
    return value;
  }
  function stringAt(value, ...keys) {
    const found = valueAt(value, ...keys);
    return typeof found === "string" ? found : void 0;
  }
  function listAt(value, ...keys) {
    const found = valueAt(value, ...keys);
    return Array.isArray(found) ? found : [];
  }
  function parseJsonText(text) {
    if (text.trim() === "") throw new InputError("the file is empty", "It should hold JSON.");
    const membersWritten = countMembersWritten(text);
    let value;
    try {
      value = JSON.parse(text);
    } catch {
      throw explainSyntax(text);
    }
    if (countSoundMembers(value) !== membersWritten) throw explainAmbiguity(text);
    return value;
  }
  var parseJson = (bytes) => parseJsonText(decodeText(bytes).text);
  var formatJson = (value) => \`\${JSON.stringify(value, null, 2)}
\`;
  function countMembersWritten(text) {
    let members = 0;
    let depth = 0;
    for (let offset = 0; offset < text.length; offset++) {
      const char = text[offset];
      if (char === '"') offset = endOfString(text, offset);
      else if (char === ":") members++;
      else if (char === "}" || char === "]") depth = Math.max(0, depth - 1);
      else if ((char === "{" || char === "[") && ++depth > MAX_JSON_DEPTH) {
        const cause = \`the JSON is nested deeper than the limit of \${MAX_JSON_DEPTH} levels\`;
        throw errorAt(text, offset, cause, "Flatten the data.");
      }
    }
    return members;
  }
  function endOfString(text, opening) {
    for (let end = text.indexOf('"', opening + 1); end !== -1; end = text.indexOf('"', end + 1)) {
      let backslashes = 0;
      while (text[end - 1 - backslashes] === "\\\\") backslashes++;
      if (backslashes % 2 === 0) return end;
    }
    return text.length;
  }
  function countSoundMembers(value) {
    if (typeof value === "string") return value.isWellFormed() ? 0 : NaN;
    if (typeof value === "number") return Number.isFinite(value) ? 0 : NaN;
    let members = 0;
    if (Array.isArray(value)) {
      for (const item of value) members += countSoundMembers(item);
    } else if (isObject(value)) {
      for (const key of Object.keys(value)) {
        members += 1 + countSoundMembers(key) + countSoundMembers(value[key]);
      }
    }
    return members;
  }

  // src/core/results.ts
  function verdictOf(checks) {
    const has = (status) => checks.some((check) => check.status === status);
    if (has("fail")) return "FAIL";
    if (has("error")) return "INCONCLUSIVE";
    return has("warn") ? "PASS_WITH_CAVEATS" : "PASS";
  }

  // src/core/time.ts
  var DATE_TIME = /^(\\d{4}-\\d\\d-\\d\\d)T(?:[01]\\d|2[0-3]):\\d\\d:\\d\\d(?:\\.\\d+)?(?:Z|[+-]\\d\\d:\\d\\d)$/;
  function parseTimestamp(value) {
    const match = typeof value === "string" ? DATE_TIME.exec(value) : null;
    if (!match?.[1]) return void 0;
    const time = Date.parse(match[0]);
    if (Number.isNaN(time)) return void 0;
    return new Date(match[1]).toISOString().startsWith(match[1]) ? time : void 0;
  }

  // node_modules/fflate/esm/browser.js
  var u8 = Uint8Array;
  var u16 = Uint16Array;
  var i32 = Int32Array;
  var fleb = new u8([
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    1,
    1,
    1,
    1,
    2,
    2,
    2,
    2,
    3,
    3,
    3,
    3,
    4,
    4,
    4,
    4,
    5,
    5,
    5,
    5,
    0,
    /* unused */
    0,
    0,
    /* impossible */
    0
  ]);
  var fdeb = new u8([
    0,
    0,
    0,
    0,
    1,
    1,
    2,
    2,
    3,
    3,
    4,
    4,
    5,
    5,
    6,
    6,
    7,
    7,
    8,
    8,
    9,
    9,
    10,
    10,
    11,
    11,
    12,
    12,
    13,
    13,
    /* unused */
    0,
    0
  ]);
  var clim = new u8([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
  var freb = function(eb, start) {
    var b = new u16(31);
    for (var i2 = 0; i2 < 31; ++i2) {
      b[i2] = start += 1 << eb[i2 - 1];
    }
    var r = new i32(b[30]);
    for (var i2 = 1; i2 < 30; ++i2) {
      for (var j = b[i2]; j < b[i2 + 1]; ++j) {
        r[j] = j - b[i2] << 5 | i2;
      }
    }
    return { b, r };
  };
  var _a = freb(fleb, 2);
  var fl = _a.b;
  var revfl = _a.r;
  fl[28] = 258, revfl[258] = 28;
  var _b = freb(fdeb, 0);
  var fd = _b.b;
  var revfd = _b.r;
  var rev = new u16(32768);
  for (i = 0; i < 32768; ++i) {
    x = (i & 43690) >> 1 | (i & 21845) << 1;
    x = (x & 52428) >> 2 | (x & 13107) << 2;
    x = (x & 61680) >> 4 | (x & 3855) << 4;
    rev[i] = ((x & 65280) >> 8 | (x & 255) << 8) >> 1;
  }
  var x;
  var i;
  var hMap = (function(cd, mb, r) {
    var s = cd.length;
    var i2 = 0;
    var l = new u16(mb);
    for (; i2 < s; ++i2) {
      if (cd[i2])
        ++l[cd[i2] - 1];
    }
    var le = new u16(mb);
    for (i2 = 1; i2 < mb; ++i2) {
      le[i2] = le[i2 - 1] + l[i2 - 1] << 1;
    }
    var co;
    if (r) {
      co = new u16(1 << mb);
      var rvb = 15 - mb;
      for (i2 = 0; i2 < s; ++i2) {
        if (cd[i2]) {
          var sv = i2 << 4 | cd[i2];
          var r_1 = mb - cd[i2];
          var v = le[cd[i2] - 1]++ << r_1;
          for (var m = v | (1 << r_1) - 1; v <= m; ++v) {
            co[rev[v] >> rvb] = sv;
          }
        }
      }
    } else {
      co = new u16(s);
      for (i2 = 0; i2 < s; ++i2) {
        if (cd[i2]) {
          co[i2] = rev[le[cd[i2] - 1]++] >> 15 - cd[i2];
        }
      }
    }
    return co;
  });
  var flt = new u8(288);
  for (i = 0; i < 144; ++i)
    flt[i] = 8;
  var i;
  for (i = 144; i < 256; ++i)
    flt[i] = 9;
  var i;
  for (i = 256; i < 280; ++i)
    flt[i] = 7;
  var i;
  for (i = 280; i < 288; ++i)
    flt[i] = 8;
  var i;
  var fdt = new u8(32);
  for (i = 0; i < 32; ++i)
    fdt[i] = 5;
  var i;
  var flrm = /* @__PURE__ */ hMap(flt, 9, 1);
  var fdrm = /* @__PURE__ */ hMap(fdt, 5, 1);
  var max = function(a) {
    var m = a[0];
    for (var i2 = 1; i2 < a.length; ++i2) {
      if (a[i2] > m)
        m = a[i2];
    }
    return m;
  };
  var bits = function(d, p, m) {
    var o = p / 8 | 0;
    return (d[o] | d[o + 1] << 8) >> (p & 7) & m;
  };
  var bits16 = function(d, p) {
    var o = p / 8 | 0;
    return (d[o] | d[o + 1] << 8 | d[o + 2] << 16) >> (p & 7);
  };
  var shft = function(p) {
    return (p + 7) / 8 | 0;
  };
  var slc = function(v, s, e) {
    if (s == null || s < 0)
      s = 0;
    if (e == null || e > v.length)
      e = v.length;
    return new u8(v.subarray(s, e));
  };
  var ec = [
    "unexpected EOF",
    "invalid block type",
    "invalid length/literal",
    "invalid distance",
    "stream finished",
    "no stream handler",
    ,
    // determined by compression function
    "no callback",
    "invalid UTF-8 data",
    "invalid extra field",
    "date not in range 1980-2099",
    "filename too long",
    "stream finishing",
    "invalid zip data",
    // determined by unknown compression method
    "comment too long"
  ];
  var err = function(ind, msg, nt) {
    var e = new Error(msg || ec[ind]);
    e.code = ind;
    if (Error.captureStackTrace)
      Error.captureStackTrace(e, err);
    if (!nt)
      throw e;
    return e;
  };
  var inflt = function(dat, st, buf, dict) {
    var sl = dat.length, dl = dict ? dict.length : 0, tbts = sl * 8;
    var noBuf = !buf, fst = st.i;
    var resize = noBuf || fst != 2;
    var final = st.f || 0, pos = st.p || 0, bt = st.b || 0, lm = st.l, dm = st.d, lbt = st.m, dbt = st.n;
    if (!sl || final && !lm)
      return noBuf ? new u8(0) : buf.subarray(0, st.b || 0);
    if (noBuf)
      buf = new u8(sl * 3);
    var cbuf = function(l2) {
      var bl = buf.length;
      if (l2 > bl) {
        var nbuf = new u8(Math.max(bl * 2, l2));
        nbuf.set(buf);
        buf = nbuf;
      }
    };
    do {
      if (!lm) {
        final = bits(dat, pos, 1);
        var type = bits(dat, pos + 1, 3);
        pos += 3;
        if (!type) {
          var s = shft(pos) + 4, l = dat[s - 4] | dat[s - 3] << 8, t = s + l;
          if (t > sl) {
            if (fst)
              err(0);
            break;
          }
          if (resize)
            cbuf(bt + l);
          buf.set(dat.subarray(s, Math.min(t, s + buf.length - bt)), bt);
          st.b = bt += l, st.p = pos = t * 8, st.f = final;
          continue;
        } else if (type == 1)
          lm = flrm, dm = fdrm, lbt = 9, dbt = 5;
        else if (type == 2) {
          var hLit = bits(dat, pos, 31) + 257, hcLen = bits(dat, pos + 10, 15) + 4;
          var tl = hLit + bits(dat, pos + 5, 31) + 1;
          pos += 14;
          var ldt = new u8(tl);
          var clt = new u8(19);
          for (var i2 = 0; i2 < hcLen; ++i2) {
            clt[clim[i2]] = bits(dat, pos + i2 * 3, 7);
          }
          pos += hcLen * 3;
          var clb = max(clt), clbmsk = (1 << clb) - 1;
          var clm = hMap(clt, clb, 1);
          for (var i2 = 0; i2 < tl; ) {
            var r = clm[bits(dat, pos, clbmsk)];
            pos += r & 15;
            var s = r >> 4;
            if (s < 16) {
              ldt[i2++] = s;
            } else {
              var c = 0, n = 0;
              if (s == 16)
                n = 3 + bits(dat, pos, 3), pos += 2, c = ldt[i2 - 1];
              else if (s == 17)
                n = 3 + bits(dat, pos, 7), pos += 3;
              else if (s == 18)
                n = 11 + bits(dat, pos, 127), pos += 7;
              while (n--)
                ldt[i2++] = c;
            }
          }
          var lt = ldt.subarray(0, hLit), dt = ldt.subarray(hLit);
          lbt = max(lt);
          dbt = max(dt);
          lm = hMap(lt, lbt, 1);
          dm = hMap(dt, dbt, 1);
        } else
          err(1);
        if (pos > tbts) {
          if (fst)
            err(0);
          break;
        }
      }
      if (resize)
        cbuf(bt + 131072);
      var lms = (1 << lbt) - 1, dms = (1 << dbt) - 1;
      var lpos = pos;
      for (; ; lpos = pos) {
        var c = lm[bits16(dat, pos) & lms], sym = c >> 4;
        pos += c & 15;
        if (pos > tbts) {
          if (fst)
            err(0);
          break;
        }
        if (!c)
          err(2);
        if (sym < 256)
          buf[bt++] = sym;
        else if (sym == 256) {
          lpos = pos, lm = null;
          break;
        } else {
          var add = sym - 254;
          if (sym > 264) {
            var i2 = sym - 257, b = fleb[i2];
            add = bits(dat, pos, (1 << b) - 1) + fl[i2];
            pos += b;
          }
          var d = dm[bits16(dat, pos) & dms], dsym = d >> 4;
          if (!d)
            err(3);
          pos += d & 15;
          var dt = fd[dsym];
          if (dsym > 3) {
            var b = fdeb[dsym];
            dt += bits16(dat, pos) & (1 << b) - 1, pos += b;
          }
          if (pos > tbts) {
            if (fst)
              err(0);
            break;
          }
          if (resize)
            cbuf(bt + 131072);
          var end = bt + add;
          if (bt < dt) {
            var shift = dl - dt, dend = Math.min(dt, end);
            if (shift + bt < 0)
              err(3);
            for (; bt < dend; ++bt)
              buf[bt] = dict[shift + bt];
          }
          for (; bt < end; ++bt)
            buf[bt] = buf[bt - dt];
        }
      }
      st.l = lm, st.p = lpos, st.b = bt, st.f = final;
      if (lm)
        final = 1, st.m = lbt, st.d = dm, st.n = dbt;
    } while (!final && (resize || bt < buf.length));
    return bt != buf.length && noBuf ? slc(buf, 0, bt) : buf.subarray(0, bt);
  };
  var et = /* @__PURE__ */ new u8(0);
  var Inflate = /* @__PURE__ */ (function() {
    function Inflate2(opts, cb) {
      if (typeof opts == "function")
        cb = opts, opts = {};
      this.ondata = cb;
      var dict = opts && opts.dictionary && opts.dictionary.subarray(-32768);
      this.s = { i: 0, b: dict ? dict.length : 0 };
      this.o = new u8(32768);
      this.p = new u8(0);
      if (dict)
        this.o.set(dict);
    }
    Inflate2.prototype.e = function(c) {
      if (!this.ondata)
        err(5);
      if (this.d)
        err(4);
      if (!this.p.length)
        this.p = c;
      else if (c.length) {
        var n = new u8(this.p.length + c.length);
        n.set(this.p), n.set(c, this.p.length), this.p = n;
      }
    };
    Inflate2.prototype.c = function(final) {
      this.s.i = +(this.d = final || false);
      var bts = this.s.b;
      var dt = inflt(this.p, this.s, this.o);
      this.ondata(slc(dt, bts, this.s.b), this.d);
      this.o = new u8(dt.buffer, dt.byteOffset);
      if (this.s.b > 262144) {
        var w = this.o.subarray(this.s.b - 32768, this.s.b);
        if (this.o.length > 1048575)
          this.o = new u8(524288);
        this.o.set(w), this.s.b = 32768;
      }
      this.p = slc(this.p, this.s.p / 8 | 0), this.s.p &= 7;
    };
    Inflate2.prototype.push = function(chunk, final) {
      this.e(chunk), this.c(final);
    };
    return Inflate2;
  })();
  var td = typeof TextDecoder != "undefined" && /* @__PURE__ */ new TextDecoder();
  var tds = 0;
  try {
    td.decode(et, { stream: true });
    tds = 1;
  } catch (e) {
  }

  // src/core/paths.ts
  var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
  var parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
  var joinPath = (...parts) => parts.filter((part) => part !== "" && part !== ".").join("/");
  var isInside = (path, folder) => folder === "." || path.startsWith(\`\${folder}/\`);
  var foldName = (path) => path.normalize("NFC").toLowerCase();
  function containedPath(path) {
    if (/^(?:[\\w-]+\\/){0,8}[\\w-]+\\.\\w+$/.test(path)) return path;
    const steps = path.split("/");
    const plain = joinPath(...steps);
    const escapes = path.startsWith("/") || steps.includes("..") || /^[a-z]:|[\\\\\\0]/i.test(plain);
    return escapes ? void 0 : plain || void 0;
  }

  // src/evidence/ledger/zip-entries.ts
  var SIGNATURES = {
    local: 67324752,
    entry: 33639248,
    end: 101010256,
    end64: 101075792,
    locator64: 117853008
  };
  var [STORED, DEFLATED] = [0, 8];
  var [ENCRYPTED_FLAG, UTF8_FLAG] = [1, 1 << 11];
  var WINDOWS = [0, 10, 11, 14];
  var TOO_LARGE = 4294967295;
  var MAX_ENTRIES = 65535;
  var INFLATE_STEP = 16384;
  var UNKNOWN_LETTER = "\\uFFFD";
  var unsoundZip = (why) => new InputError(\`the file is not a sound ZIP archive: \${why}\`);
  var CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte >>> 1 ^ (byte & 1 ? 3988292384 : 0);
    return byte;
  });
  function crc32(bytes) {
    let crc = -1;
    for (let at = 0; at < bytes.length; at++)
      crc = crc >>> 8 ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
    return ~crc >>> 0;
  }
  function nameOf(bytes, mayBeUtf8) {
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    if (mayBeUtf8 && !text.includes(UNKNOWN_LETTER)) return text.replaceAll("\\\\", "/");
    const hasSlashes = text.includes("/");
    return Array.from(bytes, (byte) => {
      const letter = String.fromCharCode(byte);
      if (letter === "\\\\" && !hasSlashes) return "/";
      return byte > 127 || letter === "\\\\" ? UNKNOWN_LETTER + byte.toString(16) : letter;
    }).join("");
  }
  function inflated(packed, size) {
    const bytes = new Uint8Array(size);
    let filled = 0;
    const stream = new Inflate((chunk) => {
      bytes.set(chunk, filled);
      filled += chunk.length;
    });
    try {
      for (let at = 0; at < packed.length; at += INFLATE_STEP)
        stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    } catch {
      return void 0;
    }
    return filled === size ? bytes : void 0;
  }
  function readDirectory(archive) {
    const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
    const u162 = (at) => view.getUint16(at, true);
    const u32 = (at) => view.getUint32(at, true);
    const u64 = (at) => u32(at) + u32(at + 4) * 2 ** 32;
    let end = archive.length - 22;
    for (const first = Math.max(0, end - 65535); end < 0 || u32(end) !== SIGNATURES.end; end--)
      if (end <= first) throw unsoundZip("its end is missing, as in a download that was cut short");
    const end64 = end >= 20 && u32(end - 20) === SIGNATURES.locator64 ? u64(end - 12) : void 0;
    const [total, start] = end64 !== void 0 && u32(end64) === SIGNATURES.end64 ? [u64(end64 + 32), u64(end64 + 48)] : [u162(end + 10), u32(end + 16)];
    if (total > MAX_ENTRIES)
      throw new InputError(\`the archive is past the limit of \${MAX_ENTRIES} entries\`);
    const entries = [];
    for (let at = start, packedInAll = 0; entries.length < total; ) {
      if (u32(at) !== SIGNATURES.entry) throw new RangeError();
      const [flags, method, crc] = [u162(at + 8), u162(at + 10), u32(at + 16)];
      const nameEnd = at + 46 + u162(at + 28);
      const extrasEnd = nameEnd + u162(at + 30);
      let wide = nameEnd;
      while (wide + 4 <= extrasEnd && u162(wide) !== 1) wide += 4 + u162(wide + 2);
      const [size = 0, packedSize = 0, header = 0] = [u32(at + 24), u32(at + 20), u32(at + 42)].map(
        (value) => value === TOO_LARGE ? u64((wide += 8) - 4) : value
      );
      if (u32(header) !== SIGNATURES.local || (packedInAll += packedSize) > archive.length)
        throw new RangeError();
      const data = header + 30 + u162(header + 26) + u162(header + 28);
      const name = nameOf(
        archive.subarray(at + 46, nameEnd),
        Boolean(flags & UTF8_FLAG) || !WINDOWS.includes(view.getUint8(at + 5))
      );
      const read = () => {
        if (flags & ENCRYPTED_FLAG) throw new InputError(\`\${quote(name)} is locked with a password\`);
        if (method !== STORED && method !== DEFLATED)
          throw new InputError(\`\${quote(name)} is compressed by another method than Deflate\`);
        const packed = archive.subarray(data, data + packedSize);
        const bytes = method === STORED ? packed : inflated(packed, size);
        if (bytes?.length === size && crc32(bytes) === crc) return bytes;
        throw unsoundZip(\`\${quote(name)} does not unpack to the size and checksum that it declares\`);
      };
      entries.push({ name, size, read });
      at = extrasEnd + u162(at + 32);
    }
    return entries;
  }
  function zipEntries(archive) {
    try {
      return readDirectory(archive);
    } catch (error) {
      throw error instanceof RangeError ? unsoundZip("its list of files cannot be read") : error;
    }
  }

  // src/evidence/ledger/archive.ts
  function listArchive(archive) {
    enforceLimit("the archive", archive.length, SIZE_LIMITS.bundle);
    const files = /* @__PURE__ */ new Map();
    const taken = /* @__PURE__ */ new Set();
    let unpacked = 0;
    for (const entry of zipEntries(archive)) {
      if (/^\\.?\\/$/.test(entry.name)) continue;
      const path = containedPath(entry.name);
      if (path === void 0 || path === "__proto__")
        throw new InputError(\`the archive has a name that leads outside it: \${quote(entry.name)}\`);
      if (taken.has(foldName(path)))
        throw new InputError(\`the archive repeats the name \${quote(path)}\`);
      taken.add(foldName(path));
      enforceLimit("the archive", unpacked += entry.size, SIZE_LIMITS.bundle);
      if (!entry.name.endsWith("/")) files.set(path, entry);
    }
    return files;
  }
  var readArchive = (archive) => new Map([...listArchive(archive)].map(([path, entry]) => [path, entry.read()]));

  // node_modules/@noble/hashes/_u64.js
  var fromNumH = (n) => n / 2 ** 32 | 0;
  var fromNumL = (n) => n >>> 0;
  function setU64FromNum(view, byteOffset, n, isLE) {
    const h = fromNumH(n);
    const l = fromNumL(n);
    view.setUint32(byteOffset, isLE ? l : h, isLE);
    view.setUint32(byteOffset + 4, isLE ? h : l, isLE);
  }

  // node_modules/@noble/hashes/_md.js
  var HashMD = class {
    blockLen;
    outputLen;
    canXOF = false;
    padOffset;
    isLE;
    // For partial updates less than block size
    buffer;
    view;
    finished = false;
    length = 0;
    pos = 0;
    destroyed = false;
    constructor(blockLen, outputLen, padOffset, isLE) {
      anumber(blockLen, "blockLen");
      anumber(outputLen, "outputLen");
      anumber(padOffset, "padOffset");
      abool(isLE, "isLE");
      this.blockLen = blockLen;
      this.outputLen = outputLen;
      this.padOffset = padOffset;
      this.isLE = isLE;
      this.buffer = new Uint8Array(blockLen);
      this.view = createView(this.buffer);
    }
    update(data) {
      aexists(this);
      abytes(data);
      const { view, buffer, blockLen } = this;
      const len = data.length;
      let processed = false;
      for (let pos = 0; pos < len; ) {
        const take = Math.min(blockLen - this.pos, len - pos);
        if (take === blockLen) {
          if (len - pos < 2 * blockLen && data.byteLength - pos >= blockLen) {
            buffer.set(len === blockLen ? data : data.subarray(pos, pos + blockLen));
            this.process(view, 0);
            buffer.fill(0);
            pos += blockLen;
            processed = true;
            continue;
          }
          const dataView = createView(data);
          for (; blockLen <= len - pos; pos += blockLen)
            this.process(dataView, pos);
          processed = true;
          continue;
        }
        buffer.set(pos === 0 && take === len ? data : data.subarray(pos, pos + take), this.pos);
        this.pos += take;
        pos += take;
        if (this.pos === blockLen) {
          this.process(view, 0);
          this.pos = 0;
          processed = true;
        }
      }
      this.length += data.length;
      if (processed)
        this.roundClean();
      return this;
    }
    digestInto(out) {
      aexists(this);
      aoutput(out, this);
      this.finished = true;
      const { buffer, view, blockLen, isLE } = this;
      let { pos } = this;
      buffer[pos++] = 128;
      buffer.fill(0, pos);
      if (this.padOffset > blockLen - pos) {
        this.process(view, 0);
        buffer.fill(0);
      }
      setU64FromNum(view, blockLen - 8, this.length * 8, isLE);
      this.process(view, 0);
      this.roundClean();
      const len = this.outputLen;
      const outLen = len / 4;
      const state = this.get();
      if (len % 4 || outLen > state.length)
        throw new Error("invalid outputLen");
      for (let i2 = 0, p = 0; i2 < outLen; i2++, p += 4) {
        const w = state[i2];
        if (isLE) {
          out[p] = w;
          out[p + 1] = w >>> 8;
          out[p + 2] = w >>> 16;
          out[p + 3] = w >>> 24;
        } else {
          out[p] = w >>> 24;
          out[p + 1] = w >>> 16;
          out[p + 2] = w >>> 8;
          out[p + 3] = w;
        }
      }
    }
    digest() {
      const { buffer, outputLen } = this;
      this.digestInto(buffer);
      const res = buffer.slice(0, outputLen);
      this.destroy();
      return res;
    }
    _cloneIntoMeta(to) {
      const { buffer, length, finished, destroyed, pos } = this;
      to.destroyed = destroyed;
      to.finished = finished;
      to.length = length;
      to.pos = pos;
      if (pos)
        to.buffer.set(buffer);
      return to;
    }
    clone() {
      return this._cloneInto();
    }
  };
  function _primeRoots(out, fn, check) {
    let h = 0;
    for (let p = 2, i2 = 0; i2 < out.length; p++) {
      let d = 2;
      while (p % d)
        d++;
      if (d === p) {
        const w = fn(p) % 1 * 2 ** 32 | 0;
        out[i2++] = w;
        h = (h << 5) - h + w | 0;
      }
    }
    if (h !== check)
      throw new Error("invalid SHA2 constants");
    return out;
  }
  var SHA256_IV = /* @__PURE__ */ _primeRoots(
    /* @__PURE__ */ new Uint32Array(8),
    Math.sqrt,
    -1516613119
  );
  var SHA512_IV = /* @__PURE__ */ Uint32Array.from([
    1779033703,
    4089235720,
    3144134277,
    2227873595,
    1013904242,
    4271175723,
    2773480762,
    1595750129,
    1359893119,
    2917565137,
    2600822924,
    725511199,
    528734635,
    4215389547,
    1541459225,
    327033209
  ]);

  // node_modules/@noble/hashes/sha2.js
  var SHA256_K = /* @__PURE__ */ _primeRoots(
    /* @__PURE__ */ new Int32Array(64),
    Math.cbrt,
    -366505483
  );
  var SHA256_W = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ new ArrayBuffer(64));
  var sha256OneShotBusy = false;
  function setBig32(out, pos, word) {
    out[pos] = word >>> 24;
    out[pos + 1] = word >>> 16;
    out[pos + 2] = word >>> 8;
    out[pos + 3] = word;
  }
  var SHA256_S = /* @__PURE__ */ new Int32Array(8);
  function sha256Compress(S, W) {
    let A = S[0], B = S[1], C = S[2], D = S[3], E = S[4], F = S[5], G2 = S[6], H = S[7];
    let T1 = 0, T2 = 0;
    for (let i2 = 0; i2 < 64; i2 += 2) {
      const j = i2 & 15;
      let w0 = W[j];
      if (i2 >= 16) {
        const W15 = W[j + 1 & 15], W2 = W[j + 14 & 15];
        w0 = (w0 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
        W[j] = w0;
      }
      T1 = ((H + SHA256_K[i2] | 0) + w0 | 0) + (G2 ^ E & (F ^ G2)) | 0;
      T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
      T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
      H = G2;
      G2 = F;
      F = E;
      E = D + T1 | 0;
      D = C;
      C = B;
      B = A;
      A = T1 + T2 | 0;
      const j1 = i2 + 1 & 15;
      let w1 = W[j1];
      if (i2 >= 16) {
        const W15 = W[j1 + 1 & 15], W2 = W[j1 + 14 & 15];
        w1 = (w1 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j1 + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
        W[j1] = w1;
      }
      T1 = ((H + SHA256_K[i2 + 1] | 0) + w1 | 0) + (G2 ^ E & (F ^ G2)) | 0;
      T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
      T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
      H = G2;
      G2 = F;
      F = E;
      E = D + T1 | 0;
      D = C;
      C = B;
      B = A;
      A = T1 + T2 | 0;
    }
    S[0] = A + S[0] | 0;
    S[1] = B + S[1] | 0;
    S[2] = C + S[2] | 0;
    S[3] = D + S[3] | 0;
    S[4] = E + S[4] | 0;
    S[5] = F + S[5] | 0;
    S[6] = G2 + S[6] | 0;
    S[7] = H + S[7] | 0;
  }
  function sha256OneShotCore(input, len, IV, outputLen, W, S) {
    S.set(IV);
    for (let start = 0; ; start += 64) {
      const blockLen = Math.min(64, Math.max(0, len - start));
      let pos = 0;
      for (; pos + 4 <= blockLen; pos += 4) {
        const offset = start + pos;
        W[pos >>> 2] = input[offset] << 24 | input[offset + 1] << 16 | input[offset + 2] << 8 | input[offset + 3];
      }
      for (let i2 = pos >>> 2; i2 < 16; i2++)
        W[i2] = 0;
      let word = 0;
      let shift = 24;
      for (; pos < blockLen; pos++, shift -= 8)
        word |= input[start + pos] << shift;
      if (len >= start && blockLen < 64)
        W[pos >>> 2] = word | 128 << shift;
      const last = len - start < 56;
      if (last)
        W[15] = len * 8;
      sha256Compress(S, W);
      if (last)
        break;
    }
    const out = new Uint8Array(outputLen);
    for (let pos = 0; pos < outputLen; pos += 4)
      setBig32(out, pos, S[pos >>> 2]);
    return out;
  }
  function sha256HashOneShot(input, len, IV, outputLen) {
    const shared = !sha256OneShotBusy;
    const W = shared ? SHA256_W : new Int32Array(16);
    const S = shared ? SHA256_S : new Int32Array(8);
    if (shared)
      sha256OneShotBusy = true;
    try {
      return sha256OneShotCore(input, len, IV, outputLen, W, S);
    } finally {
      for (let i2 = 0; i2 < 16; i2++)
        W[i2] = 0;
      for (let i2 = 0; i2 < 8; i2++)
        S[i2] = 0;
      if (shared)
        sha256OneShotBusy = false;
    }
  }
  function sha256Wrap(stateful, IV) {
    const outputLen = stateful.outputLen;
    return _wrapShortHash(stateful, 119, (input, len) => sha256HashOneShot(input, len, IV, outputLen));
  }
  var SHA2_32B = class extends HashMD {
    // Chaining value in one Int32Array(8), updated in place by the shared sha256Compress().
    S;
    constructor(outputLen, IV) {
      super(64, outputLen, 8, false);
      const S = new Int32Array(8);
      S.set(IV);
      this.S = S;
    }
    get() {
      return this.S;
    }
    _cloneInto(to) {
      (to ||= new this.constructor()).S.set(this.S);
      return this._cloneIntoMeta(to);
    }
    process(view, offset) {
      for (let i2 = 0; i2 < 16; i2++, offset += 4)
        SHA256_W[i2] = view.getInt32(offset, false);
      sha256Compress(this.S, SHA256_W);
    }
    roundClean() {
      for (let i2 = 0; i2 < 16; i2++)
        SHA256_W[i2] = 0;
    }
    destroy() {
      this.destroyed = true;
      this.buffer.fill(0);
      for (let i2 = 0; i2 < 8; i2++)
        this.S[i2] = 0;
    }
  };
  var _SHA256 = class extends SHA2_32B {
    constructor() {
      super(32, SHA256_IV);
    }
  };
  var SHA512_K = /* @__PURE__ */ (() => {
    const K = new Uint32Array(160);
    const big = BigInt;
    const _2n = big(2);
    const _3n = big(3);
    const _2_32n = big(2 ** 32);
    for (let p = 2, i2 = 0; i2 < 160; p++) {
      let d = 2;
      while (p % d)
        d++;
      if (d < p)
        continue;
      const n = big(p) << big(192);
      let y = big(Math.ceil(Math.cbrt(p) * 2 ** 40)) << big(24);
      let x2;
      do {
        x2 = y;
        y = (_2n * x2 + n / (x2 * x2)) / _3n;
      } while (y < x2);
      K[i2++] = Number(x2 / _2_32n);
      K[i2++] = Number(x2 % _2_32n);
    }
    return K;
  })();
  var SHA512_W_H = /* @__PURE__ */ new Uint32Array(16);
  var SHA512_W_L = /* @__PURE__ */ new Uint32Array(16);
  var SHA512_S = /* @__PURE__ */ new Int32Array(16);
  var sha512OneShotBusy = false;
  function sha512Compress(S, Wh, Wl) {
    let Ah = S[0] | 0;
    let Al = S[1] | 0;
    let Bh = S[2] | 0;
    let Bl = S[3] | 0;
    let Ch = S[4] | 0;
    let Cl = S[5] | 0;
    let Dh = S[6] | 0;
    let Dl = S[7] | 0;
    let Eh = S[8] | 0;
    let El = S[9] | 0;
    let Fh = S[10] | 0;
    let Fl = S[11] | 0;
    let Gh = S[12] | 0;
    let Gl = S[13] | 0;
    let Hh = S[14] | 0;
    let Hl = S[15] | 0;
    for (let i2 = 0; i2 < 80; i2++) {
      const j = i2 & 15;
      if (i2 >= 16) {
        const xh = Wh[j + 1 & 15];
        const xl = Wl[j + 1 & 15];
        const yh = Wh[j + 14 & 15];
        const yl = Wl[j + 14 & 15];
        const s0h = xh >>> 1 ^ xl << 31 ^ xh >>> 8 ^ xl << 24 ^ xh >>> 7;
        const s0l = xh << 31 ^ xl >>> 1 ^ xh << 24 ^ xl >>> 8 ^ xh << 25 ^ xl >>> 7;
        const s1h = yh >>> 19 ^ yl << 13 ^ yh << 3 ^ yl >>> 29 ^ yh >>> 6;
        const s1l = yh << 13 ^ yl >>> 19 ^ yh >>> 29 ^ yl << 3 ^ yh << 26 ^ yl >>> 6;
        const lo = Wl[j + 9 & 15] + Wl[j] + (s0l >>> 0) + (s1l >>> 0);
        Wh[j] = Wh[j + 9 & 15] + Wh[j] + s0h + s1h + (lo / 2 ** 32 | 0);
        Wl[j] = lo;
      }
      const S1h = Eh >>> 14 ^ El << 18 ^ Eh >>> 18 ^ El << 14 ^ Eh << 23 ^ El >>> 9;
      const S1l = Eh << 18 ^ El >>> 14 ^ Eh << 14 ^ El >>> 18 ^ Eh >>> 9 ^ El << 23;
      const t1l = (Hl >>> 0) + SHA512_K[2 * i2 + 1] + Wl[j] + ((Gl ^ El & (Fl ^ Gl)) >>> 0) + (S1l >>> 0);
      const T1h = Hh + SHA512_K[2 * i2] + Wh[j] + (Gh ^ Eh & (Fh ^ Gh)) + S1h;
      const S0h = Ah >>> 28 ^ Al << 4 ^ Ah << 30 ^ Al >>> 2 ^ Ah << 25 ^ Al >>> 7;
      const S0l = Ah << 4 ^ Al >>> 28 ^ Ah >>> 2 ^ Al << 30 ^ Ah >>> 7 ^ Al << 25;
      const MAJh = Ah & Bh ^ Ch & (Ah ^ Bh);
      const MAJl = Al & Bl ^ Cl & (Al ^ Bl);
      Hh = Gh;
      Hl = Gl;
      Gh = Fh;
      Gl = Fl;
      Fh = Eh;
      Fl = El;
      const el = (Dl >>> 0) + t1l;
      Eh = Dh + T1h + (el / 2 ** 32 | 0) | 0;
      El = el | 0;
      Dh = Ch;
      Dl = Cl;
      Ch = Bh;
      Cl = Bl;
      Bh = Ah;
      Bl = Al;
      const al = t1l + (S0l >>> 0) + (MAJl >>> 0);
      Ah = T1h + S0h + MAJh + (al / 2 ** 32 | 0) | 0;
      Al = al | 0;
    }
    let l = (S[1] >>> 0) + (Al >>> 0);
    S[0] += Ah + (l / 2 ** 32 | 0);
    S[1] = l;
    l = (S[3] >>> 0) + (Bl >>> 0);
    S[2] += Bh + (l / 2 ** 32 | 0);
    S[3] = l;
    l = (S[5] >>> 0) + (Cl >>> 0);
    S[4] += Ch + (l / 2 ** 32 | 0);
    S[5] = l;
    l = (S[7] >>> 0) + (Dl >>> 0);
    S[6] += Dh + (l / 2 ** 32 | 0);
    S[7] = l;
    l = (S[9] >>> 0) + (El >>> 0);
    S[8] += Eh + (l / 2 ** 32 | 0);
    S[9] = l;
    l = (S[11] >>> 0) + (Fl >>> 0);
    S[10] += Fh + (l / 2 ** 32 | 0);
    S[11] = l;
    l = (S[13] >>> 0) + (Gl >>> 0);
    S[12] += Gh + (l / 2 ** 32 | 0);
    S[13] = l;
    l = (S[15] >>> 0) + (Hl >>> 0);
    S[14] += Hh + (l / 2 ** 32 | 0);
    S[15] = l;
  }
  function sha512PaddedWord(input, len, pos) {
    if (pos + 4 <= len)
      return input[pos] << 24 | input[pos + 1] << 16 | input[pos + 2] << 8 | input[pos + 3];
    let word = 0;
    for (let k = 0; k < 4 && pos + k <= len; k++)
      word |= (pos + k < len ? input[pos + k] : 128) << 24 - 8 * k;
    return word;
  }
  function sha512OneShotCore(input, len, IV, outputLen, S, Wh, Wl) {
    S.set(IV);
    const end = len < 112 ? 128 : 256;
    for (let block = 0; block < end; block += 128) {
      for (let i2 = 0; i2 < 16; i2++) {
        Wh[i2] = sha512PaddedWord(input, len, block + i2 * 8);
        Wl[i2] = sha512PaddedWord(input, len, block + i2 * 8 + 4);
      }
      if (block + 128 === end)
        Wl[15] = len * 8;
      sha512Compress(S, Wh, Wl);
    }
    const out = new Uint8Array(outputLen);
    for (let pos = 0; pos < outputLen; pos += 4)
      setBig32(out, pos, S[pos >>> 2]);
    return out;
  }
  function sha512HashOneShot(input, len, IV, outputLen) {
    const shared = !sha512OneShotBusy;
    const S = shared ? SHA512_S : new Int32Array(16);
    const Wh = shared ? SHA512_W_H : new Uint32Array(16);
    const Wl = shared ? SHA512_W_L : new Uint32Array(16);
    if (shared)
      sha512OneShotBusy = true;
    try {
      return sha512OneShotCore(input, len, IV, outputLen, S, Wh, Wl);
    } finally {
      clean(S, Wh, Wl);
      if (shared)
        sha512OneShotBusy = false;
    }
  }
  function sha512Wrap(stateful, IV) {
    const outputLen = stateful.outputLen;
    return _wrapShortHash(stateful, 239, (input, len) => sha512HashOneShot(input, len, IV, outputLen));
  }
  var SHA2_64B = class extends HashMD {
    // Chaining value as sixteen high/low u32 halves: Ah, Al, Bh, Bl, ..., Hh, Hl. The shared
    // compressor updates it in place, so \`process()\` copies no state in or out. Int32Array matches
    // the compressor's other callers (one element type at every call site).
    S;
    constructor(outputLen, IV) {
      super(128, outputLen, 16, false);
      this.S = new Int32Array(IV);
    }
    get() {
      return this.S;
    }
    _cloneInto(to) {
      (to ||= new this.constructor()).S.set(this.S);
      return this._cloneIntoMeta(to);
    }
    process(view, offset) {
      for (let i2 = 0; i2 < 16; i2++, offset += 8) {
        SHA512_W_H[i2] = view.getUint32(offset);
        SHA512_W_L[i2] = view.getUint32(offset + 4);
      }
      sha512Compress(this.S, SHA512_W_H, SHA512_W_L);
    }
    roundClean() {
      clean(SHA512_W_H, SHA512_W_L);
    }
    destroy() {
      this.destroyed = true;
      clean(this.buffer, this.S);
    }
  };
  var _SHA512 = class extends SHA2_64B {
    constructor() {
      super(64, SHA512_IV);
    }
  };
  var sha256 = /* @__PURE__ */ sha256Wrap(
    /* @__PURE__ */ _createHasher(() => new _SHA256(), /* @__PURE__ */ oidNist(1)),
    SHA256_IV
  );
  var sha512 = /* @__PURE__ */ sha512Wrap(
    /* @__PURE__ */ _createHasher(() => new _SHA512(), /* @__PURE__ */ oidNist(3)),
    SHA512_IV
  );

  // src/core/hash.ts
  var sha2562 = (bytes) => sha256(bytes);
  var sha256Hex = (bytes) => toHex(sha2562(bytes));

  // src/manifest/layout.ts
  var MANIFEST_NAME = "ai-audit.json";
  var VERIFIER_DIR = "verifier";
  var LITTER = /* @__PURE__ */ new Set([
    ".ds_store",
    "thumbs.db",
    "ehthumbs.db",
    "desktop.ini",
    "icon\\r",
    ".gitkeep"
  ]);
  var isLitter = (path) => LITTER.has(baseName(path).toLowerCase());

  // src/evidence/ledger/location.ts
  var LEDGER_DIR = \`\${VERIFIER_DIR}/ledger\`;
  var POLICY_PATH = "policy/policy_artifact.json";
  var SUBJECT_PATH = "subject/subject_manifest.json";
  var HEAD_PATH = "receipts/chain_head.json";

  // src/evidence/ledger/contents.ts
  var INDEX_PATH = "bundle_manifest.json";
  var mayBeSystemFile = (path) => baseName(path).startsWith("._") || isLitter(path) && baseName(path) !== ".gitkeep";
  var isSystemFile = (path, opening) => mayBeSystemFile(path) && (!baseName(path).startsWith("._") || startsWith(opening, [0, 5, 22, 7]));
  function bundleFolderIn(paths) {
    const all = new Set(paths);
    const steps = parentOf(paths[0] ?? "").split("/");
    for (let depth = 0; depth <= steps.length; depth++) {
      const folder = joinPath(...steps.slice(0, depth));
      if (folder && !paths.every((path) => isInside(path, folder))) break;
      const [hasIndex, hasPolicy, hasManifest] = [INDEX_PATH, POLICY_PATH, MANIFEST_NAME].map(
        (path) => all.has(joinPath(folder, path))
      );
      if (hasIndex && hasPolicy) return folder;
      if (hasManifest) break;
      if (hasIndex || hasPolicy) return folder;
    }
    return void 0;
  }
  function articleFoldersIn(paths) {
    const folders = new Set(paths.filter((path) => baseName(path) === MANIFEST_NAME).map(parentOf));
    const isNested = (folder) => folder !== "" && (folders.has(parentOf(folder)) || isNested(parentOf(folder)));
    return [...folders].filter((folder) => !isNested(folder)).sort();
  }

  // src/evidence/ledger/run-files.ts
  var import_ledger_policy_schema = __toESM(require_ledger_policy_schema(), 1);
  var import_ledger_receipt_schema = __toESM(require_ledger_receipt_schema(), 1);

  // src/core/schema.ts
  function fieldName(field) {
    const steps = field.map((step) => /^\\d+$/.test(String(step)) ? \`[\${step}]\` : \`.\${step}\`);
    return steps.join("").replace(/^\\./, "") || "the document";
  }
  function schemaProblems(validate, value, correct = () => void 0) {
    if (validate(value)) return [];
    const problems = /* @__PURE__ */ new Map();
    const errors = validate.errors ?? [];
    const unknownFirst = [
      ...errors.filter((error) => error.keyword === "additionalProperties"),
      ...errors.filter((error) => error.keyword !== "additionalProperties")
    ];
    for (const error of unknownFirst.slice(0, 100)) {
      const { about, ...problem } = explain(error, correct);
      const key = fieldName(about ?? problem.field);
      if (!problems.has(key)) problems.set(key, problem);
    }
    return [...problems.values()];
  }
  function explain(error, correct) {
    const field = error.instancePath.split("/").slice(1).map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const name = fieldName(field);
    if (error.keyword === "additionalProperties") {
      const key = String(error.params.additionalProperty);
      const properties = valueAt(error.parentSchema, "properties");
      const known = isObject(properties) ? Object.keys(properties) : [];
      const meant2 = closest(
        key,
        known.filter((candidate) => valueAt(error.data, candidate) === void 0)
      );
      return {
        field: [...field, key],
        about: [...field, meant2 ?? key],
        message: \`\${name} has an unknown field \${quote(key)}\`,
        hint: meant2 ? \`Did you mean "\${meant2}"?\` : \`Remove it. Known fields: \${listSome(known, 15)}.\`
      };
    }
    if (error.keyword === "required") {
      const missing = [...field, String(error.params.missingProperty)];
      return { field: missing, message: \`\${fieldName(missing)} is missing\`, hint: "Add the field." };
    }
    const shown = typeof error.data === "string" ? \` is \${quote(error.data)}, but\` : "";
    const meant = correct(field, error.data) ?? closestAllowed(error);
    const corrected = meant === void 0 || meant === error.data ? void 0 : JSON.stringify(meant);
    return {
      field,
      message: \`\${name}\${shown} \${expectation(error)}\`,
      hint: corrected ? \`Write \${corrected}.\` : error.data === null ? "Give it a value, or leave the field out." : "Correct the value."
    };
  }
  function closestAllowed({ keyword, params, data }) {
    if (keyword === "const") return params.allowedValue;
    if (keyword !== "enum" || typeof data !== "string") return void 0;
    return closest(data, params.allowedValues);
  }
  function expectation({ keyword, params, parentSchema, message }) {
    if (keyword === "enum") return \`must be one of \${params.allowedValues.join(", ")}\`;
    if (keyword === "const") return \`must be \${JSON.stringify(params.allowedValue)}\`;
    const title = valueAt(parentSchema, "title");
    if (typeof title === "string" && (keyword === "pattern" || keyword === "format")) {
      return \`must be \${title}\`;
    }
    return message?.replace("NOT", "not") ?? "is not valid";
  }

  // src/evidence/ledger/run-files.ts
  function readJsonFile(files, path, validate) {
    const bytes = files.get(path);
    if (!bytes) throw new InputError(\`\${path} is missing\`);
    enforceLimit(path, bytes.length, SIZE_LIMITS.ledgerFile);
    const value = inFile(path, () => parseJson(bytes));
    const [problem] = validate ? schemaProblems(validate, value) : [];
    if (problem) throw new InputError(\`\${path}: \${problem.message}\`);
    return value;
  }
  function readRun(files) {
    const receiptPaths = [...files.keys()].filter((path) => path.startsWith("receipts/") && path !== HEAD_PATH).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    return {
      policy: readJsonFile(files, POLICY_PATH, import_ledger_policy_schema.default),
      subject: readJsonFile(files, SUBJECT_PATH),
      receipts: receiptPaths.map(
        (path) => readJsonFile(files, path, import_ledger_receipt_schema.default)
      ),
      head: readJsonFile(files, HEAD_PATH)
    };
  }

  // src/evidence/ledger/bundle-index.ts
  var SUPPORT_FILES = ["README.txt", "verifier/VERSION.txt", "verifier/verify.js"];
  var summaryOf = ({ policy, receipts }) => ({
    bundle_v: "1",
    policy_id: policy.policy_id,
    run_id: receipts[0]?.run_id,
    receipt_count: receipts.length,
    chain_head_hash: receipts.at(-1)?.chain.this_receipt_hash
  });
  var OtherLayout = class extends InputError {
  };
  var otherLayout = (difference) => new OtherLayout(
    \`the bundle is in another layout than ai-audit reads, so nothing in it is verified: \${difference}\`
  );
  function readIndex(files) {
    if (!files.has(INDEX_PATH)) throw otherLayout(\`it has no \${INDEX_PATH}\`);
    const index = readJsonFile(files, INDEX_PATH);
    const entries = listAt(index, "files").map((entry) => ({
      path: stringAt(entry, "path")?.replace(/^\\.?\\//, "") ?? "",
      sha256: stringAt(entry, "sha256")?.toLowerCase() ?? "",
      size: valueAt(entry, "size_bytes")
    }));
    if (entries.length === 0 || entries.some(({ path, sha256: sha2563 }) => !path || sha2563.length !== 64))
      throw otherLayout(\`\${INDEX_PATH} has no list "files" of {"path", "sha256"}, in hex\`);
    return { index, entries };
  }
  function checksumProblem(files, entries) {
    const unlisted = new Set(files.keys());
    unlisted.delete(INDEX_PATH);
    for (const { path, sha256: sha2563, size } of entries) {
      const bytes = files.get(path);
      if (!bytes || !unlisted.delete(path)) return \`\${quote(path)} is missing, or listed twice\`;
      if (sha256Hex(bytes) !== sha2563) return \`\${quote(path)} does not match its checksum\`;
      if (size !== void 0 && size !== bytes.length)
        return \`\${quote(path)} matches its checksum, but not its size_bytes\`;
    }
    return unlisted.size > 0 ? \`no checksum covers \${listSome([...unlisted].map(quote))}\` : void 0;
  }
  function readLaidOutRun(files) {
    let run;
    try {
      run = readRun(files);
    } catch (error) {
      throw error instanceof InputError ? otherLayout(error.message) : error;
    }
    if (["head_counter", "head_receipt_hash"].every((key) => valueAt(run.head, key) === void 0))
      throw otherLayout("chain_head.json has no head_counter and head_receipt_hash");
    return run;
  }
  function readListed(files, { index, entries }) {
    const damage = checksumProblem(files, entries);
    if (damage) return { run: readRun(files), problem: damage };
    const run = readLaidOutRun(files);
    const absent = SUPPORT_FILES.find((path) => !files.has(path));
    const [wrong] = Object.entries(summaryOf(run)).find(
      ([key, value]) => (valueAt(index, key) ?? value) !== value
    ) ?? [];
    if (wrong === "bundle_v") throw otherLayout('its bundle_v is not "1"');
    if (absent) return { run, problem: \`\${absent} is missing\` };
    return { run, problem: wrong && \`\${wrong} in \${INDEX_PATH} does not match the bundle\` };
  }
  function readBundle(all) {
    const listing = readIndex(all);
    const listed = new Set(listing.entries.map(({ path }) => path));
    const files = new Map(
      [...all].filter(([path, bytes]) => listed.has(path) || !isSystemFile(path, bytes))
    );
    return { ...readListed(files, listing), hasSystemFiles: files.size < all.size };
  }

  // node_modules/canonicalize/lib/canonicalize.js
  function canonicalize(object, seen = /* @__PURE__ */ new Set()) {
    if (typeof object === "number" && isNaN(object)) {
      throw new Error("NaN is not allowed");
    }
    if (typeof object === "number" && !isFinite(object)) {
      throw new Error("Infinity is not allowed");
    }
    if (object === null || typeof object !== "object") {
      return JSON.stringify(object);
    }
    if (typeof object.toJSON === "function") {
      if (seen.has(object)) {
        throw new Error("Circular reference detected");
      }
      seen.add(object);
      const result2 = canonicalize(object.toJSON(), seen);
      seen.delete(object);
      return result2;
    }
    if (seen.has(object)) {
      throw new Error("Circular reference detected");
    }
    seen.add(object);
    let result;
    if (Array.isArray(object)) {
      const values = object.map((cv) => {
        const value = cv === void 0 || typeof cv === "symbol" ? null : cv;
        return canonicalize(value, seen);
      });
      result = \`[\${values.join(",")}]\`;
    } else {
      const parts = [];
      for (const key of Object.keys(object).sort()) {
        if (object[key] === void 0 || typeof object[key] === "symbol") {
          continue;
        }
        parts.push(\`\${canonicalize(key)}:\${canonicalize(object[key], seen)}\`);
      }
      result = \`{\${parts.join(",")}}\`;
    }
    seen.delete(object);
    return result;
  }

  // src/core/canonical.ts
  function canonicalize2(value) {
    const text = canonicalize(value);
    if (text === void 0) throw new TypeError("Only JSON values have a canonical form");
    return utf8(text);
  }
  var canonicalHash = (value) => sha256Hex(canonicalize2(value));
  function omit(value, ...keys) {
    const kept = Object.entries(value).filter(([key]) => !keys.includes(key));
    return Object.fromEntries(kept);
  }

  // node_modules/@noble/ed25519/index.js
  var ed25519_exports = {};
  __export(ed25519_exports, {
    Point: () => Point,
    etc: () => etc,
    getPublicKey: () => getPublicKey,
    getPublicKeyAsync: () => getPublicKeyAsync,
    hash: () => hash,
    hashes: () => hashes,
    keygen: () => keygen,
    keygenAsync: () => keygenAsync,
    sign: () => sign,
    signAsync: () => signAsync,
    utils: () => utils,
    verify: () => verify,
    verifyAsync: () => verifyAsync
  });
  var freeze = Object.freeze;
  var P = 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffedn;
  var N = 0x1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3edn;
  var _d = 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3n;
  var Gx = 0x216936d3cd6e53fec0a4e231fdd6dc5c692cc7609525a7b2c9562d608f25d51an;
  var Gy = 0x6666666666666666666666666666666666666666666666666666666666666658n;
  var _a2 = P - 1n;
  var ed25519_CURVE = freeze({
    p: P,
    n: N,
    h: 8n,
    a: _a2,
    d: _d,
    Gx,
    Gy
  });
  var LEN = 32;
  var isBytes2 = (a) => {
    return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && a.BYTES_PER_ELEMENT === 1;
  };
  var abytes2 = (value, length, title = "") => {
    if (isBytes2(value) && (length === void 0 || value.length === length))
      return value;
    const bytes = isBytes2(value);
    const ofLen = length !== void 0 ? \` of length \${length}\` : "";
    const got = bytes ? \`length=\${value.length}\` : \`type=\${typeof value}\`;
    const message = (title ? \`"\${title}" \` : "") + "expected Uint8Array" + ofLen + ", got " + got;
    if (!bytes)
      throw new TypeError(message);
    throw new RangeError(message);
  };
  var snapshotBytes = (value, title = "", length) => Uint8Array.from(abytes2(value, length, title));
  var padh = (n, pad) => n.toString(16).padStart(pad, "0");
  var bytesToHex2 = (bytes) => {
    let hex = "";
    for (const byte of abytes2(bytes))
      hex += padh(byte, 2);
    return hex;
  };
  var hexToBytes2 = (hex) => {
    const e = "hex invalid";
    if (typeof hex !== "string")
      throw new TypeError(e);
    if (hex.length % 2 || !/^[\\da-f]*$/i.test(hex))
      throw new RangeError(e);
    const array = new Uint8Array(hex.length / 2);
    for (let ai = 0, hi = 0; ai < array.length; ai++, hi += 2) {
      const n1 = hex.charCodeAt(hi);
      const n2 = hex.charCodeAt(hi + 1);
      array[ai] = ((n1 & 15) + (n1 >> 6) * 9) * 16 + (n2 & 15) + (n2 >> 6) * 9;
    }
    return array;
  };
  var concatBytes = (...arrays) => {
    let sum = 0;
    for (const a of arrays)
      sum += abytes2(a).length;
    const res = new Uint8Array(sum);
    let pad = 0;
    for (const a of arrays) {
      res.set(a, pad);
      pad += a.length;
    }
    return res;
  };
  var randomBytes = (len = LEN) => {
    const c = globalThis?.crypto;
    if (typeof c?.getRandomValues !== "function")
      throw new Error("crypto.getRandomValues must be defined, consider polyfill");
    return c.getRandomValues(new Uint8Array(len));
  };
  var arange = (n, min, max2, msg = "bad number: out of range") => {
    if (typeof n !== "bigint")
      throw new TypeError(msg);
    if (min <= n && n < max2)
      return n;
    throw new RangeError(msg);
  };
  var mod = (a, b = P) => (a %= b) >= 0n ? a : b + a;
  var P_MASK = (1n << 255n) - 1n;
  var modP = (num) => {
    if (num < 0n)
      throw new RangeError("negative coordinate");
    let r = (num >> 255n) * 19n + (num & P_MASK);
    r = (r >> 255n) * 19n + (r & P_MASK);
    return r % P;
  };
  var modN = (a) => mod(a, N);
  var invert = (number, modulo) => {
    if (number === 0n)
      throw new Error("invert: expected non-zero number");
    if (modulo <= 1n)
      throw new Error("invert: expected modulus > 1, got " + modulo);
    let a = mod(number, modulo);
    let b = modulo;
    let x2 = 0n, u = 1n;
    while (a !== 0n) {
      const q = b / a;
      const r = b - a * q;
      const m = x2 - u * q;
      b = a, a = r, x2 = u, u = m;
    }
    const gcd = b;
    if (gcd !== 1n)
      throw new Error("invert: does not exist");
    return mod(x2, modulo);
  };
  var _hash = (name) => {
    const fn = hashes[name];
    if (typeof fn !== "function")
      throw new Error("hashes." + name + " not set");
    return fn;
  };
  var callHash = (name, ...m) => abytes2(_hash(name)(concatBytes(...m)), 64, "digest");
  var callHashAsync = async (name, ...m) => abytes2(await _hash(name)(concatBytes(...m)), 64, "digest");
  var hash = (msg) => callHash("sha512", abytes2(msg, void 0, "message"));
  var apoint = (p) => {
    if (p instanceof Point)
      return p;
    throw new TypeError("Point expected");
  };
  var B256 = 2n ** 256n;
  var Point = class _Point {
    static BASE;
    static ZERO;
    X;
    Y;
    Z;
    T;
    // Constructor only bounds-checks and freezes XYZT coordinates; it does not prove the point is
    // on-curve or that T matches X*Y/Z.
    constructor(X, Y, Z, T) {
      const max2 = B256;
      this.X = arange(X, 0n, max2);
      this.Y = arange(Y, 0n, max2);
      this.Z = arange(Z, 1n, max2);
      this.T = arange(T, 0n, max2);
      freeze(this);
    }
    static CURVE() {
      return ed25519_CURVE;
    }
    static fromAffine(p) {
      return new _Point(p.x, p.y, 1n, modP(p.x * p.y));
    }
    /** RFC8032 5.1.3: Uint8Array to Point. */
    static fromBytes(bytes, zip215 = false) {
      const normed = snapshotBytes(bytes, "point", LEN);
      const lastByte = normed[31];
      normed[31] = lastByte & ~128;
      const y = bytesToNumberLE(normed);
      if (!zip215)
        arange(y, 0n, P);
      const y2 = modP(y * y);
      const u = mod(y2 - 1n);
      const v = modP(_d * y2 + 1n);
      let { isValid, value: x2 } = uvRatio(u, v);
      if (!isValid)
        throw new Error("bad point: y not sqrt");
      const isLastByteOdd = !!(lastByte & 128);
      if (!zip215 && x2 === 0n && isLastByteOdd)
        throw new Error("bad point: x==0, isLastByteOdd");
      if (isLastByteOdd !== !!(x2 & 1n))
        x2 = mod(-x2);
      return new _Point(x2, y, 1n, modP(x2 * y));
    }
    static fromHex(hex, zip215) {
      return _Point.fromBytes(hexToBytes2(hex), zip215);
    }
    get x() {
      return this.toAffine().x;
    }
    get y() {
      return this.toAffine().y;
    }
    /** Checks if the point is valid and on-curve. */
    assertValidity() {
      const a = _a2;
      const d = _d;
      const p = this;
      if (p.is0())
        throw new Error("bad point: ZERO");
      const { X, Y, Z, T } = p;
      const X2 = modP(X * X);
      const Y2 = modP(Y * Y);
      const Z2 = modP(Z * Z);
      const Z4 = modP(Z2 * Z2);
      const aX2 = modP(X2 * a);
      const left = modP(Z2 * (aX2 + Y2));
      const right = mod(Z4 + modP(d * modP(X2 * Y2)));
      if (left !== right)
        throw new Error("bad point: equation left != right (1)");
      const XY = modP(X * Y);
      const ZT = modP(Z * T);
      if (XY !== ZT)
        throw new Error("bad point: equation left != right (2)");
      return this;
    }
    /** Equality check: compare points P&Q. */
    equals(other) {
      const { X: X1, Y: Y1, Z: Z1 } = this;
      const { X: X2, Y: Y2, Z: Z2 } = apoint(other);
      return modP(X1 * Z2) === modP(X2 * Z1) && modP(Y1 * Z2) === modP(Y2 * Z1);
    }
    is0() {
      return this.equals(I);
    }
    /** Flip point over y coordinate. */
    negate() {
      return new _Point(mod(-this.X), this.Y, this.Z, mod(-this.T));
    }
    /** Point doubling. Complete formula. Cost: \`4M + 4S + 1*a + 6add + 1*2\`. */
    double() {
      const { X: X1, Y: Y1, Z: Z1 } = this;
      const a = _a2;
      const A = modP(X1 * X1);
      const B = modP(Y1 * Y1);
      const C = modP(2n * Z1 * Z1);
      const D = modP(a * A);
      const x1y1 = mod(X1 + Y1);
      const E = mod(modP(x1y1 * x1y1) - A - B);
      const G2 = mod(D + B);
      const F = mod(G2 - C);
      const H = mod(D - B);
      const X3 = modP(E * F);
      const Y3 = modP(G2 * H);
      const T3 = modP(E * H);
      const Z3 = modP(F * G2);
      return new _Point(X3, Y3, Z3, T3);
    }
    /** Point addition. Complete formula. Cost: \`9M + 1*a + 1*d + 7add\`. */
    add(other) {
      const { X: X1, Y: Y1, Z: Z1, T: T1 } = this;
      const { X: X2, Y: Y2, Z: Z2, T: T2 } = apoint(other);
      const a = _a2;
      const d = _d;
      const A = modP(X1 * X2);
      const B = modP(Y1 * Y2);
      const C = modP(modP(T1 * d) * T2);
      const D = modP(Z1 * Z2);
      const E = mod(modP(mod(X1 + Y1) * mod(X2 + Y2)) - A - B);
      const F = mod(D - C);
      const G2 = mod(D + C);
      const H = mod(B - modP(a * A));
      const X3 = modP(E * F);
      const Y3 = modP(G2 * H);
      const T3 = modP(E * H);
      const Z3 = modP(F * G2);
      return new _Point(X3, Y3, Z3, T3);
    }
    subtract(other) {
      return this.add(apoint(other).negate());
    }
    /**
     * Point-by-scalar multiplication. Safe mode requires \`1 <= n < CURVE.n\`.
     * Unsafe mode additionally permits \`n = 0\` and returns the identity point for that case.
     * Uses {@link wNAF} for base point.
     * Uses fake point to mitigate side-channel leakage.
     * @param n - scalar by which point is multiplied
     * @param safe - safe mode guards against timing attacks; unsafe mode is faster
     */
    multiply(n, safe = true) {
      if (!safe && n === 0n)
        return I;
      arange(n, 1n, N);
      if (!safe && this.is0())
        return I;
      if (n === 1n)
        return this;
      if (this.equals(G))
        return wNAF(n).p;
      let p = I;
      let f = G;
      let d = this;
      for (let i2 = 0; safe ? i2 < 256 : n > 0n; i2++) {
        if (n & 1n)
          p = p.add(d);
        else if (safe)
          f = f.add(d);
        d = d.double();
        n >>= 1n;
      }
      return p;
    }
    multiplyUnsafe(scalar) {
      return this.multiply(scalar, false);
    }
    /** Convert point to 2d xy affine point. (X, Y, Z) ∋ (x=X/Z, y=Y/Z) */
    toAffine() {
      const { X, Y, Z } = this;
      if (this.equals(I))
        return { x: 0n, y: 1n };
      const iz = invert(Z, P);
      if (modP(Z * iz) !== 1n)
        throw new Error("invalid inverse");
      return { x: modP(X * iz), y: modP(Y * iz) };
    }
    toBytes() {
      const { x: x2, y } = this.toAffine();
      const b = numTo32bLE(y);
      b[31] |= x2 & 1n ? 128 : 0;
      return b;
    }
    toHex() {
      return bytesToHex2(this.toBytes());
    }
    clearCofactor() {
      return this.multiply(8n, false);
    }
    isSmallOrder() {
      return this.clearCofactor().is0();
    }
    isTorsionFree() {
      return this.multiply(N / 2n, false).double().add(this).is0();
    }
  };
  var G = new Point(Gx, Gy, 1n, mod(Gx * Gy));
  var I = new Point(0n, 1n, 1n, 0n);
  Point.BASE = G;
  Point.ZERO = I;
  var numTo32bLE = (num) => hexToBytes2(padh(arange(num, 0n, B256), 64)).reverse();
  var bytesToNumberLE = (b) => BigInt("0x" + bytesToHex2(Uint8Array.from(abytes2(b)).reverse()));
  var pow2 = (x2, power) => {
    let r = x2;
    while (power-- > 0) {
      r = modP(r * r);
    }
    return r;
  };
  var pow_2_252_3 = (x2) => {
    const x22 = modP(x2 * x2);
    const b2 = modP(x22 * x2);
    const b4 = modP(pow2(b2, 2) * b2);
    const b5 = modP(pow2(b4, 1) * x2);
    const b10 = modP(pow2(b5, 5) * b5);
    const b20 = modP(pow2(b10, 10) * b10);
    const b40 = modP(pow2(b20, 20) * b20);
    const b80 = modP(pow2(b40, 40) * b40);
    const b160 = modP(pow2(b80, 80) * b80);
    const b240 = modP(pow2(b160, 80) * b80);
    const b250 = modP(pow2(b240, 10) * b10);
    return modP(pow2(b250, 2) * x2);
  };
  var RM1 = 0x2b8324804fc1df0b2b4d00993dfbd7a72f431806ad2fe478c4ee1b274a0ea0b0n;
  var uvRatio = (u, v) => {
    const v3 = modP(v * modP(v * v));
    const v7 = modP(modP(v3 * v3) * v);
    const pow = pow_2_252_3(modP(u * v7));
    let x2 = modP(u * modP(v3 * pow));
    const vx2 = modP(v * modP(x2 * x2));
    const root1 = x2;
    const root2 = modP(x2 * RM1);
    const useRoot1 = vx2 === u;
    const useRoot2 = vx2 === mod(-u);
    const noRoot = vx2 === mod(-u * RM1);
    if (useRoot1)
      x2 = root1;
    if (useRoot2 || noRoot)
      x2 = root2;
    if ((mod(x2) & 1n) === 1n)
      x2 = mod(-x2);
    return { isValid: useRoot1 || useRoot2, value: x2 };
  };
  var modL_LE = (hash2) => modN(bytesToNumberLE(hash2));
  var hashedToExtK = (hashed) => {
    const copy = snapshotBytes(hashed);
    const head = copy.slice(0, 32);
    head[0] &= 248;
    head[31] &= 127;
    head[31] |= 64;
    const prefix = copy.slice(32);
    const scalar = modL_LE(head);
    const point = G.multiply(scalar);
    const pointBytes = point.toBytes();
    return { head, prefix, scalar, point, pointBytes };
  };
  var getExtendedPublicKeyAsync = (secretKey) => callHashAsync("sha512Async", abytes2(secretKey, LEN, "secretKey")).then(hashedToExtK);
  var getExtendedPublicKey = (secretKey) => hashedToExtK(callHash("sha512", abytes2(secretKey, LEN, "secretKey")));
  var getPublicKeyAsync = (secretKey) => getExtendedPublicKeyAsync(secretKey).then((p) => p.pointBytes);
  var getPublicKey = (secretKey) => getExtendedPublicKey(secretKey).pointBytes;
  var hashFinishAsync = async (res) => res[1](await callHashAsync("sha512Async", res[0]));
  var hashFinishSync = (res) => res[1](callHash("sha512", res[0]));
  var _sign = (e, rBytes, msg) => {
    const { pointBytes: A, scalar: s } = e;
    const r = modL_LE(rBytes);
    const R = G.multiply(r).toBytes();
    const hashable = concatBytes(R, A, msg);
    const finish = (hashed) => {
      const S = modN(r + modL_LE(hashed) * s);
      return abytes2(concatBytes(R, numTo32bLE(S)), 64);
    };
    return [hashable, finish];
  };
  var signAsync = async (message, secretKey) => {
    const m = snapshotBytes(message, "message");
    const e = await getExtendedPublicKeyAsync(secretKey);
    return hashFinishAsync(_sign(e, await callHashAsync("sha512Async", e.prefix, m), m));
  };
  var sign = (message, secretKey) => {
    const m = snapshotBytes(message, "message");
    const e = getExtendedPublicKey(secretKey);
    return hashFinishSync(_sign(e, callHash("sha512", e.prefix, m), m));
  };
  var getZip215 = (options) => {
    if (options === null || typeof options !== "object")
      throw new TypeError("expected valid options object");
    return options.zip215 ?? true;
  };
  var _verify = (sig, msg, publicKey, options) => {
    sig = abytes2(sig, 64, "signature");
    msg = abytes2(msg, void 0, "message");
    publicKey = abytes2(publicKey, LEN, "publicKey");
    const zip215 = getZip215(options);
    const r = sig.subarray(0, LEN);
    const s = bytesToNumberLE(sig.subarray(LEN, 64));
    let A, R, SB;
    let hashable = Uint8Array.of();
    let finished = false;
    try {
      A = Point.fromBytes(publicKey, zip215);
      R = Point.fromBytes(r, zip215);
      SB = G.multiply(s, false);
      hashable = concatBytes(r, publicKey, msg);
      finished = true;
    } catch (error) {
    }
    const finish = (hashed) => {
      if (!finished)
        return false;
      if (!zip215 && A.isSmallOrder())
        return false;
      const k = modL_LE(hashed);
      const RkA = R.add(A.multiply(k, false));
      return RkA.subtract(SB).clearCofactor().is0();
    };
    return [hashable, finish];
  };
  var verifyAsync = async (signature, message, publicKey, opts = {}) => hashFinishAsync(_verify(signature, message, publicKey, opts));
  var verify = (signature, message, publicKey, opts = {}) => hashFinishSync(_verify(signature, message, publicKey, opts));
  var etc = /* @__PURE__ */ freeze({
    bytesToHex: bytesToHex2,
    hexToBytes: hexToBytes2,
    concatBytes,
    mod,
    invert,
    randomBytes
  });
  var hashes = {
    sha512Async: async (message) => {
      const s = globalThis?.crypto?.subtle;
      if (!s)
        throw new Error("crypto.subtle must be defined, consider polyfill");
      return new Uint8Array(await s.digest("SHA-512", concatBytes(message)));
    },
    sha512: void 0
  };
  var randomSecretKey = (seed) => {
    return abytes2(seed === void 0 ? randomBytes() : seed, LEN, "seed");
  };
  var keygen = (seed) => {
    const secretKey = randomSecretKey(seed);
    const publicKey = getPublicKey(secretKey);
    return { secretKey, publicKey };
  };
  var keygenAsync = async (seed) => {
    const secretKey = randomSecretKey(seed);
    const publicKey = await getPublicKeyAsync(secretKey);
    return { secretKey, publicKey };
  };
  var utils = /* @__PURE__ */ freeze({
    getExtendedPublicKeyAsync,
    getExtendedPublicKey,
    randomSecretKey
  });
  var precompute = () => {
    const points = [];
    let p = G;
    let b;
    for (let w = 0; w < 33; w++) {
      b = p;
      points.push(b);
      for (let i2 = 1; i2 < 128; i2++) {
        b = b.add(p);
        points.push(b);
      }
      p = b.double();
    }
    return points;
  };
  var Gpows = void 0;
  var ctneg = (cnd, p) => {
    const n = p.negate();
    return cnd ? n : p;
  };
  var wNAF = (n) => {
    const comp = Gpows || (Gpows = precompute());
    let p = I;
    let f = G;
    for (let w = 0; w < 33; w++) {
      let wbits = Number(n & 255n);
      n >>= 8n;
      if (wbits > 128) {
        wbits -= 256;
        n += 1n;
      }
      const off = w * 128;
      const offP = off + Math.abs(wbits) - 1;
      const isOddW = w % 2 !== 0;
      const isNeg = wbits < 0;
      if (wbits === 0) {
        f = f.add(ctneg(isOddW, comp[off]));
      } else {
        p = p.add(ctneg(isNeg, comp[offP]));
      }
    }
    if (n !== 0n)
      throw new Error("invalid wnaf");
    return { p, f };
  };

  // src/core/ed25519.ts
  function curve() {
    hashes.sha512 = sha512;
    return ed25519_exports;
  }
  var SPKI_PREFIX = [48, 42, 48, 5, 6, 3, 43, 101, 112, 3, 33, 0];
  var SSH_KEY_PREFIX = utf8("\\0\\0\\0\\vssh-ed25519\\0\\0\\0 ");
  function decodePublicKey(base64) {
    const bytes = fromBase64(base64);
    return bytes?.length === 32 ? bytes : afterPrefix(bytes, SPKI_PREFIX);
  }
  function afterPrefix(bytes, prefix) {
    if (bytes?.length !== prefix.length + 32 || !startsWith(bytes, prefix)) return void 0;
    return bytes.slice(prefix.length);
  }
  var FIELD_PRIME = 2n ** 255n - 19n;
  var Y_OF_ORDER_8 = 0x05fc536d880238b13933c6d305acdfd5f098eff289f4c345b027b2c28f95e826n;
  var SMALL_ORDER_YS = [0n, 1n, FIELD_PRIME - 1n, Y_OF_ORDER_8, FIELD_PRIME - Y_OF_ORDER_8];
  function isWeakKey(publicKey) {
    const y = BigInt.asUintN(255, BigInt(\`0x0\${toHex(Uint8Array.from(publicKey).reverse())}\`));
    return y >= FIELD_PRIME || SMALL_ORDER_YS.includes(y);
  }
  function isUsableKey(publicKey) {
    try {
      return !curve().Point.fromBytes(publicKey, false).isSmallOrder();
    } catch {
      return false;
    }
  }
  function verifyInScript(signature, message, publicKey) {
    try {
      const points = [publicKey, signature.subarray(0, 32)];
      return isUsableKey(publicKey) && points.every((point) => curve().Point.fromBytes(point, false).isTorsionFree()) && curve().verify(signature, message, publicKey, { zip215: false });
    } catch {
      return false;
    }
  }
  var importKey = async (publicKey) => {
    const raw = publicKey;
    const key = await crypto.subtle.importKey("raw", raw, "Ed25519", false, ["verify"]);
    return (signature, message) => crypto.subtle.verify("Ed25519", key, signature, message);
  };
  async function createVerifier(publicKey) {
    if (publicKey.length !== 32 || isWeakKey(publicKey)) return () => false;
    try {
      return await importKey(publicKey);
    } catch {
      return (signature, message) => verifyInScript(signature, message, publicKey);
    }
  }
  var verifiers = /* @__PURE__ */ new Map();
  var MAX_KEPT_VERIFIERS = 1024;
  async function verify2(signature, message, publicKey) {
    if (signature.length !== 64) return false;
    const name = toHex(publicKey);
    let verifier = verifiers.get(name);
    if (!verifier) {
      if (verifiers.size >= MAX_KEPT_VERIFIERS) verifiers.clear();
      verifier = createVerifier(publicKey);
      verifiers.set(name, verifier);
    }
    return (await verifier)(signature, message);
  }

  // src/evidence/ledger/records.ts
  var NO_RECEIPT = "0".repeat(64);
  var keyIdOf = (publicKey) => sha256Hex(publicKey).slice(0, 16);
  var policyUnsigned = (policy) => ({
    ...policy,
    issuer: omit(policy.issuer, "signature")
  });
  var receiptUnsigned = (receipt) => ({
    ...receipt,
    signer: omit(receipt.signer, "signature")
  });
  var receiptUnlinked = (receipt) => ({
    ...receiptUnsigned(receipt),
    chain: omit(receipt.chain, "this_receipt_hash")
  });
  var policyIdOf = (policy) => canonicalHash(omit(policyUnsigned(policy), "policy_id"));
  var policySignedBytes = (policy) => canonicalize2(policyUnsigned(policy));
  var receiptIdOf = (receipt) => canonicalHash(omit(receiptUnlinked(receipt), "receipt_id"));
  var receiptHashOf = (receipt) => canonicalHash(receiptUnlinked(receipt));
  var receiptSignedBytes = (receipt) => canonicalize2(receiptUnsigned(receipt));
  var isMeasurement = ({ event_type }) => event_type === "MEASUREMENT_OK" || event_type === "DRIFT_DETECTED";
  function driftOf(run) {
    const last = run.receipts.findLast(isMeasurement);
    return last?.event_type === "DRIFT_DETECTED" ? last.decision.reason_code : void 0;
  }
  var isDrifting = (run) => driftOf(run) !== void 0;

  // src/evidence/ledger/check-run.ts
  var BUNDLE_CHECKS = [
    "bundle_integrity",
    "policy_validity",
    "receipt_signatures",
    "receipt_hashes",
    "chain_continuity",
    "policy_consistency",
    "required_events"
  ];
  async function isSignedBy(signer, message) {
    const [publicKey, signature] = [decodePublicKey(signer.public_key), fromBase64(signer.signature)];
    if (!publicKey || !signature || keyIdOf(publicKey) !== signer.key_id) return false;
    return verify2(signature, message, publicKey);
  }
  async function policyProblem({ policy, subject }) {
    if (policyIdOf(policy) !== policy.policy_id) return "policy_id is not the hash of the policy";
    if (!await isSignedBy(policy.issuer, policySignedBytes(policy))) {
      return "the signature of the policy does not verify";
    }
    const signed = policy.subject.subject_manifest_sha256;
    return signed === void 0 || signed === canonicalHash(subject) ? void 0 : "the subject manifest is not the one that the policy signs";
  }
  function eventsProblem(receipts, exported) {
    if (receipts[0]?.event_type !== "POLICY_LOADED") return "the first event is not POLICY_LOADED";
    if (!receipts.some(isMeasurement)) return "there is no measurement";
    return exported && receipts.at(-1)?.event_type !== "BUNDLE_EXPORTED" ? "the last event is not BUNDLE_EXPORTED" : void 0;
  }
  async function checkRun(run, { exported }) {
    const { policy, receipts, head } = run;
    const first = (what, holds) => {
      const index = receipts.findIndex((receipt, at) => !holds(receipt, at));
      return index === -1 ? void 0 : \`receipt \${index + 1} \${what}\`;
    };
    const signed = await Promise.all(
      receipts.map((receipt) => isSignedBy(receipt.signer, receiptSignedBytes(receipt)))
    );
    const headHolds = valueAt(head, "head_counter") === receipts.length && valueAt(head, "head_receipt_hash") === receipts.at(-1)?.chain.this_receipt_hash;
    return {
      policy_validity: await policyProblem(run),
      receipt_signatures: first("has a signature that does not verify", (_, index) => signed[index]),
      receipt_hashes: first(
        "does not hash to its receipt_id and this_receipt_hash",
        (receipt) => receiptIdOf(receipt) === receipt.receipt_id && receiptHashOf(receipt) === receipt.chain.this_receipt_hash
      ),
      chain_continuity: first(
        "does not follow the one before it",
        ({ counter, chain, run_id }, index) => counter === index + 1 && run_id === receipts[0]?.run_id && chain.prev_receipt_hash === (receipts[index - 1]?.chain.this_receipt_hash ?? NO_RECEIPT)
      ) ?? (headHolds ? void 0 : "chain_head.json does not name the last receipt"),
      policy_consistency: first(
        "names another policy",
        (receipt) => receipt.policy.policy_id === policy.policy_id
      ),
      required_events: eventsProblem(receipts, exported)
    };
  }

  // src/evidence/key-set.ts
  function isRevokedAt(key, time) {
    return key.status === "revoked" && time >= (parseTimestamp(key.rotated_at) ?? -Infinity);
  }
  var revokes = (keys, publicKey, time) => keys.some(
    (key) => typeof key !== "string" && isRevokedAt(key, time) && equalBytes(decodePublicKey(key.public_key) ?? new Uint8Array(), publicKey)
  );

  // src/evidence/ledger/signers.ts
  function normalizeKey(written) {
    const base64 = typeof written === "string" ? written : written.public_key;
    const key = decodePublicKey(base64);
    return key ? toBase64(key) : base64;
  }
  var signaturesIn = ({ policy, receipts }) => [
    { key: policy.issuer.public_key, time: policy.created_at },
    ...receipts.map(({ signer, timestamp }) => ({ key: signer.public_key, time: timestamp }))
  ];
  var keysOf = (signatures) => [
    ...new Set(signatures.map(({ key }) => normalizeKey(key)))
  ];
  var signersOf = (run) => keysOf(signaturesIn(run));
  function unlistedSigners(runs, trusted) {
    const listed = new Set(trusted.map(normalizeKey));
    return keysOf(runs.flatMap(signaturesIn)).filter((signer) => !listed.has(signer));
  }
  var revokedSigners = (run, trusted) => keysOf(
    signaturesIn(run).filter(
      ({ key, time }) => revokes(trusted, decodePublicKey(key) ?? new Uint8Array(), parseTimestamp(time) ?? Infinity)
    )
  );

  // src/evidence/ledger/bundle.ts
  var BUNDLE_CAVEATS = {
    drift: "the last measurement recorded drift",
    expired: "the policy had expired by the last receipt",
    systemFiles: "files that a system adds to a folder, such as .DS_Store, were left out unchecked"
  };
  var REVOKED = "had been revoked by then";
  function caveatsOf(run, trusted) {
    const { ttl } = run.policy;
    const lastTime = parseTimestamp(run.receipts.at(-1)?.timestamp) ?? 0;
    const expired = ttl.enabled && lastTime > (parseTimestamp(ttl.expires_at) ?? Infinity);
    const unlisted = trusted ? unlistedSigners([run], trusted) : [];
    return [
      ...isDrifting(run) ? [BUNDLE_CAVEATS.drift] : [],
      ...expired ? [BUNDLE_CAVEATS.expired] : [],
      ...unlisted.map((signer) => \`signer \${quote(signer)} is not among the trusted keys\`)
    ];
  }
  function resultsOf(problems) {
    return BUNDLE_CHECKS.map((name) => {
      if (!(name in problems)) return { name, status: "skip", message: "the bundle cannot be read" };
      const problem = problems[name];
      return { name, status: problem ? "fail" : "pass", message: problem ?? "holds" };
    });
  }
  var NotABundle = class extends InputError {
  };
  function withoutWrapping(unpacked) {
    const paths = [...unpacked].flatMap(([path, bytes]) => isSystemFile(path, bytes) ? [] : path);
    const folder = bundleFolderIn(paths);
    if (folder === void 0) {
      const why = articleFoldersIn(paths).length > 0 ? "it holds an article's own files, which \`ai-audit verify\` checks once they are unpacked" : \`it has no \${INDEX_PATH} at its top\`;
      throw new NotABundle(\`this archive is not an evidence bundle: \${why}\`);
    }
    const prefix = folder && \`\${folder}/\`;
    return new Map(
      [...unpacked].filter(([path]) => path.startsWith(prefix)).map(([path, bytes]) => [path.slice(prefix.length), bytes])
    );
  }
  async function judge(read, trusted) {
    try {
      const { run, problem, hasSystemFiles } = readBundle(withoutWrapping(read()));
      const problems = await checkRun(run, { exported: true });
      const revoked = listSome(revokedSigners(run, trusted ?? []).map(quote), 3);
      if (revoked) problems.receipt_signatures ??= \`signer \${revoked} \${REVOKED}\`;
      const checks = resultsOf({ bundle_integrity: problem, ...problems });
      const caveats = caveatsOf(run, trusted);
      if (hasSystemFiles) caveats.push(BUNDLE_CAVEATS.systemFiles);
      const sound = caveats.length > 0 ? "PASS_WITH_CAVEATS" : "PASS";
      const isSubjectSigned = run.policy.subject.subject_manifest_sha256 !== void 0;
      return {
        verdict: verdictOf(checks) === "FAIL" ? "FAIL" : sound,
        checks,
        caveats,
        policy_id: run.policy.policy_id,
        run_id: run.receipts[0]?.run_id,
        subject_name: isSubjectSigned ? stringAt(run.subject, "name") : void 0,
        signers: signersOf(run),
        events: run.receipts.map(({ timestamp, event_type, decision }) => ({
          timestamp,
          event_type,
          decision
        }))
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const checks = resultsOf({ bundle_integrity: error.message });
      const result = { verdict: "FAIL", checks, caveats: [], signers: [], events: [] };
      if (error instanceof NotABundle) result.unread = "not_a_bundle";
      if (error instanceof OtherLayout) result.unread = "other_layout";
      return result;
    }
  }
  var verifyBundle = (archive, trustedKeys) => judge(() => readArchive(archive), trustedKeys);

  // src/library/bundle-verifier.ts
  async function main(path) {
    if (!path) throw new Error("usage: node verify.js <bundle.zip>");
    const { readFileSync, statSync } = await import("node:fs");
    enforceLimit(path, statSync(path).size, SIZE_LIMITS.bundle);
    const result = await verifyBundle(readFileSync(path));
    if (result.unread === "not_a_bundle")
      throw new Error(\`\${path}: \${result.checks[0]?.message ?? ""}\`);
    process.stdout.write(formatJson(result));
    return result.verdict === "FAIL" ? 1 : 0;
  }
  main(process.argv[2]).then(
    (code) => process.exitCode = code,
    (error) => {
      process.stderr.write(\`\${messageOf(error)}
\`);
      process.exitCode = 2;
    }
  );
})();
/*
MIT License

Copyright (c) 2026 The ai-audit authors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

@humanwhocodes/momoa 3.3.13 (Apache-2.0)

Apache 2.0

------------------------------------------------------------------------

@noble/ed25519 3.2.0 (MIT)

The MIT License (MIT)

Copyright (c) 2019 Paul Miller (https://paulmillr.com)

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the “Software”), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED “AS IS”, WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.

------------------------------------------------------------------------

@noble/hashes 2.5.1 (MIT)

The MIT License (MIT)

Copyright (c) 2022 Paul Miller (https://paulmillr.com)

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the “Software”), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED “AS IS”, WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.

------------------------------------------------------------------------

ajv 8.20.0 (MIT)

The MIT License (MIT)

Copyright (c) 2015-2021 Evgeny Poberezkin

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

------------------------------------------------------------------------

canonicalize 3.0.0 (Apache-2.0)

Apache License
                           Version 2.0, January 2004
                        http://www.apache.org/licenses/

   TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION

   1. Definitions.

      "License" shall mean the terms and conditions for use, reproduction,
      and distribution as defined by Sections 1 through 9 of this document.

      "Licensor" shall mean the copyright owner or entity authorized by
      the copyright owner that is granting the License.

      "Legal Entity" shall mean the union of the acting entity and all
      other entities that control, are controlled by, or are under common
      control with that entity. For the purposes of this definition,
      "control" means (i) the power, direct or indirect, to cause the
      direction or management of such entity, whether by contract or
      otherwise, or (ii) ownership of fifty percent (50%) or more of the
      outstanding shares, or (iii) beneficial ownership of such entity.

      "You" (or "Your") shall mean an individual or Legal Entity
      exercising permissions granted by this License.

      "Source" form shall mean the preferred form for making modifications,
      including but not limited to software source code, documentation
      source, and configuration files.

      "Object" form shall mean any form resulting from mechanical
      transformation or translation of a Source form, including but
      not limited to compiled object code, generated documentation,
      and conversions to other media types.

      "Work" shall mean the work of authorship, whether in Source or
      Object form, made available under the License, as indicated by a
      copyright notice that is included in or attached to the work
      (an example is provided in the Appendix below).

      "Derivative Works" shall mean any work, whether in Source or Object
      form, that is based on (or derived from) the Work and for which the
      editorial revisions, annotations, elaborations, or other modifications
      represent, as a whole, an original work of authorship. For the purposes
      of this License, Derivative Works shall not include works that remain
      separable from, or merely link (or bind by name) to the interfaces of,
      the Work and Derivative Works thereof.

      "Contribution" shall mean any work of authorship, including
      the original version of the Work and any modifications or additions
      to that Work or Derivative Works thereof, that is intentionally
      submitted to Licensor for inclusion in the Work by the copyright owner
      or by an individual or Legal Entity authorized to submit on behalf of
      the copyright owner. For the purposes of this definition, "submitted"
      means any form of electronic, verbal, or written communication sent
      to the Licensor or its representatives, including but not limited to
      communication on electronic mailing lists, source code control systems,
      and issue tracking systems that are managed by, or on behalf of, the
      Licensor for the purpose of discussing and improving the Work, but
      excluding communication that is conspicuously marked or otherwise
      designated in writing by the copyright owner as "Not a Contribution."

      "Contributor" shall mean Licensor and any individual or Legal Entity
      on behalf of whom a Contribution has been received by Licensor and
      subsequently incorporated within the Work.

   2. Grant of Copyright License. Subject to the terms and conditions of
      this License, each Contributor hereby grants to You a perpetual,
      worldwide, non-exclusive, no-charge, royalty-free, irrevocable
      copyright license to reproduce, prepare Derivative Works of,
      publicly display, publicly perform, sublicense, and distribute the
      Work and such Derivative Works in Source or Object form.

   3. Grant of Patent License. Subject to the terms and conditions of
      this License, each Contributor hereby grants to You a perpetual,
      worldwide, non-exclusive, no-charge, royalty-free, irrevocable
      (except as stated in this section) patent license to make, have made,
      use, offer to sell, sell, import, and otherwise transfer the Work,
      where such license applies only to those patent claims licensable
      by such Contributor that are necessarily infringed by their
      Contribution(s) alone or by combination of their Contribution(s)
      with the Work to which such Contribution(s) was submitted. If You
      institute patent litigation against any entity (including a
      cross-claim or counterclaim in a lawsuit) alleging that the Work
      or a Contribution incorporated within the Work constitutes direct
      or contributory patent infringement, then any patent licenses
      granted to You under this License for that Work shall terminate
      as of the date such litigation is filed.

   4. Redistribution. You may reproduce and distribute copies of the
      Work or Derivative Works thereof in any medium, with or without
      modifications, and in Source or Object form, provided that You
      meet the following conditions:

      (a) You must give any other recipients of the Work or
          Derivative Works a copy of this License; and

      (b) You must cause any modified files to carry prominent notices
          stating that You changed the files; and

      (c) You must retain, in the Source form of any Derivative Works
          that You distribute, all copyright, patent, trademark, and
          attribution notices from the Source form of the Work,
          excluding those notices that do not pertain to any part of
          the Derivative Works; and

      (d) If the Work includes a "NOTICE" text file as part of its
          distribution, then any Derivative Works that You distribute must
          include a readable copy of the attribution notices contained
          within such NOTICE file, excluding those notices that do not
          pertain to any part of the Derivative Works, in at least one
          of the following places: within a NOTICE text file distributed
          as part of the Derivative Works; within the Source form or
          documentation, if provided along with the Derivative Works; or,
          within a display generated by the Derivative Works, if and
          wherever such third-party notices normally appear. The contents
          of the NOTICE file are for informational purposes only and
          do not modify the License. You may add Your own attribution
          notices within Derivative Works that You distribute, alongside
          or as an addendum to the NOTICE text from the Work, provided
          that such additional attribution notices cannot be construed
          as modifying the License.

      You may add Your own copyright statement to Your modifications and
      may provide additional or different license terms and conditions
      for use, reproduction, or distribution of Your modifications, or
      for any such Derivative Works as a whole, provided Your use,
      reproduction, and distribution of the Work otherwise complies with
      the conditions stated in this License.

   5. Submission of Contributions. Unless You explicitly state otherwise,
      any Contribution intentionally submitted for inclusion in the Work
      by You to the Licensor shall be under the terms and conditions of
      this License, without any additional terms or conditions.
      Notwithstanding the above, nothing herein shall supersede or modify
      the terms of any separate license agreement you may have executed
      with Licensor regarding such Contributions.

   6. Trademarks. This License does not grant permission to use the trade
      names, trademarks, service marks, or product names of the Licensor,
      except as required for reasonable and customary use in describing the
      origin of the Work and reproducing the content of the NOTICE file.

   7. Disclaimer of Warranty. Unless required by applicable law or
      agreed to in writing, Licensor provides the Work (and each
      Contributor provides its Contributions) on an "AS IS" BASIS,
      WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or
      implied, including, without limitation, any warranties or conditions
      of TITLE, NON-INFRINGEMENT, MERCHANTABILITY, or FITNESS FOR A
      PARTICULAR PURPOSE. You are solely responsible for determining the
      appropriateness of using or redistributing the Work and assume any
      risks associated with Your exercise of permissions under this License.

   8. Limitation of Liability. In no event and under no legal theory,
      whether in tort (including negligence), contract, or otherwise,
      unless required by applicable law (such as deliberate and grossly
      negligent acts) or agreed to in writing, shall any Contributor be
      liable to You for damages, including any direct, indirect, special,
      incidental, or consequential damages of any character arising as a
      result of this License or out of the use or inability to use the
      Work (including but not limited to damages for loss of goodwill,
      work stoppage, computer failure or malfunction, or any and all
      other commercial damages or losses), even if such Contributor
      has been advised of the possibility of such damages.

   9. Accepting Warranty or Additional Liability. While redistributing
      the Work or Derivative Works thereof, You may choose to offer,
      and charge a fee for, acceptance of support, warranty, indemnity,
      or other liability obligations and/or rights consistent with this
      License. However, in accepting such obligations, You may act only
      on Your own behalf and on Your sole responsibility, not on behalf
      of any other Contributor, and only if You agree to indemnify,
      defend, and hold each Contributor harmless for any liability
      incurred by, or claims asserted against, such Contributor by reason
      of your accepting any such warranty or additional liability.

   END OF TERMS AND CONDITIONS

   APPENDIX: How to apply the Apache License to your work.

      To apply the Apache License to your work, attach the following
      boilerplate notice, with the fields enclosed by brackets "[]"
      replaced with your own identifying information. (Don't include
      the brackets!)  The text should be enclosed in the appropriate
      comment syntax for the file format. We also recommend that a
      file or class name and description of purpose be included on the
      same "printed page" as the copyright notice for easier
      identification within third-party archives.

   Copyright [yyyy] [name of copyright owner]

   Licensed under the Apache License, Version 2.0 (the "License");
   you may not use this file except in compliance with the License.
   You may obtain a copy of the License at

       http://www.apache.org/licenses/LICENSE-2.0

   Unless required by applicable law or agreed to in writing, software
   distributed under the License is distributed on an "AS IS" BASIS,
   WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied.
   See the License for the specific language governing permissions and
   limitations under the License.

------------------------------------------------------------------------

fastest-levenshtein 1.0.16 (MIT)

MIT License

Copyright (c) 2020 Kasper Unn Weihe

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

------------------------------------------------------------------------

fflate 0.8.4 (MIT)

MIT License

Copyright (c) 2026 Arjun Barrett

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.
*/
`;
module.exports = {
  default: bundle_verifier_default,
};
